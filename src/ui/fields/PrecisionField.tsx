import { type ReactNode, useState } from 'react';
import type { FieldProps } from './Field';
import { SelectField } from './SelectField';
import { TextField } from './TextField';

const OTHER = 'other';
const CHOICES = [
  { value: '', title: 'double' },
  ...['20', '30', '50', '100', '1000'].map((value) => ({ value, title: `${value} digits` })),
  { value: OTHER, title: 'other' },
];

/** The value is a number of digits, or blank for doubles. */
export function PrecisionField({ value, onChange }: Pick<FieldProps, 'value' | 'onChange'>): ReactNode {
  const [typing, setTyping] = useState(false);
  const other = typing || value === OTHER || !CHOICES.some((choice) => choice.value === value);

  function choose(choice: string): void {
    setTyping(choice === OTHER);
    if (choice !== OTHER) onChange(choice);
  }

  function type(text: string): void {
    setTyping(true);
    onChange(text);
  }

  return (
    <>
      <SelectField
        label="Precision"
        field={other ? 'precision' : 'digits'}
        choices={CHOICES}
        value={other ? OTHER : value}
        onChange={choose}
      />
      {other && <TextField label="Digits" field="digits" least={4} value={value} onChange={type} />}
    </>
  );
}
