import { Minus, Plus } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { IconButton } from '../widgets/IconButton';
import { Field, type FieldProps } from './Field';
import { Input } from './Input';

interface Props extends FieldProps {
  min?: number;
  /** What a blank stands for, where it may be left so. */
  placeholder?: string;
}

/** A whole number from `min` up, or a parameter's name. Buttons and the arrow keys step a number. */
export function CountField({ value, onChange, min = 1, placeholder, ...field }: Props): ReactNode {
  const count = /^\s*\d{1,9}\s*$/.test(value) ? Number(value) : undefined;
  const step = (by: number): void => onChange(String(Math.max(min, count! + by)));

  function onKeyDown(event: KeyboardEvent): void {
    if (count === undefined || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    step(event.key === 'ArrowUp' ? 1 : -1);
  }

  return (
    <Field
      {...field}
      control={(control) => (
        <Input {...control} {...{ value, onChange, onKeyDown, placeholder }} least={placeholder?.length} />
      )}
    >
      <span className="stepper">
        <IconButton
          icon={Minus}
          label={`Decrease ${field.label}`}
          disabled={count === undefined || count <= min}
          onClick={() => step(-1)}
        />
        <IconButton
          icon={Plus}
          label={`Increase ${field.label}`}
          disabled={count === undefined}
          onClick={() => step(1)}
        />
      </span>
    </Field>
  );
}
