import { type ReactNode, useState } from 'react';
import type { FieldProps } from './Field';
import { type Choice, SelectField } from './SelectField';
import { TextField } from './TextField';

const OTHER = 'other';
const inDigits = (...counts: string[]): Choice<string>[] =>
  counts.map((value) => ({ value, title: `${value} digits` }));

const OF_RESULTS = [{ value: '', title: 'double' }, ...inDigits('20', '30', '50', '100', '1000')];
const PINNED = [{ value: 'double', title: 'double' }, ...inDigits('8', '14', '28', '50', '100')];

type Props = Pick<FieldProps, 'help' | 'value' | 'onChange'>;

/** The value is a number of digits, or blank for doubles. */
export function PrecisionField({ help, ...props }: Props): ReactNode {
  return (
    <DigitsField
      label="Precision"
      typedLabel="Digits"
      field="digits"
      help={help ?? 'How many digits the results should have. The work is done with as many more as that takes.'}
      choices={OF_RESULTS}
      {...props}
    />
  );
}

interface WorkingProps extends Props {
  optional?: boolean;
  /** Where a cell has several: what stands before the field's path, and after its label. */
  prefix?: string;
  suffix?: string;
}

/** The value is `double` or a number of digits. If it is `optional`, a blank leaves the arithmetic free. */
export function WorkingPrecisionField({ optional, prefix = '', suffix = '', help, ...props }: WorkingProps): ReactNode {
  const choices = optional ? [{ value: '', title: 'as needed' }, ...PINNED] : PINNED;
  return (
    <DigitsField
      label={`Working precision${suffix}`}
      caption="Working precision"
      typedLabel={`Working digits${suffix}`}
      field={`${prefix}workingDigits`}
      help={help ?? 'Pins the arithmetic to this precision, so that you can see what rounding does to the method.'}
      choices={choices}
      {...props}
    />
  );
}

interface DigitsProps extends FieldProps {
  /** Of the field for any other number, or for a parameter's name. */
  typedLabel: string;
  choices: Choice<string>[];
}

function DigitsField({ label, caption, typedLabel, field, help, choices, value, onChange }: DigitsProps): ReactNode {
  const [typing, setTyping] = useState(false);
  const other = typing || !choices.some((choice) => choice.value === value);

  function choose(choice: string): void {
    setTyping(choice === OTHER);
    if (choice !== OTHER) onChange(choice);
    else if (value === 'double') onChange('16');
  }

  function type(text: string): void {
    setTyping(true);
    onChange(text);
  }

  return (
    <>
      <SelectField
        label={label}
        caption={caption}
        help={help}
        field={other ? `${field}-choice` : field}
        choices={[...choices, { value: OTHER, title: OTHER }]}
        value={other ? OTHER : value}
        onChange={choose}
      />
      {other && (
        <TextField
          label={typedLabel}
          caption="Digits"
          help="A number of digits up to 1000, or the name of a parameter."
          field={field}
          least={4}
          value={value}
          onChange={type}
        />
      )}
    </>
  );
}
