import type { ReactNode } from 'react';
import { Field, type FieldProps } from './Field';
import { FormulaInput } from './FormulaInput';
import { Input } from './Input';

export interface TextFieldProps extends FieldProps {
  /** The least width, in characters. */
  least?: number;
  /** Whether it holds formulas, whose names it then completes. */
  completes?: boolean;
  placeholder?: string;
  className?: string;
}

export function TextField({ label, caption, field, help, partAt, completes, ...input }: TextFieldProps): ReactNode {
  const Control = completes ? FormulaInput : Input;
  return (
    <Field {...{ label, caption, field, help, partAt }} control={(control) => <Control {...control} {...input} />} />
  );
}
