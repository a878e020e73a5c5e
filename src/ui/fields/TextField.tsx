import type { ReactNode } from 'react';
import { Field, type FieldProps } from './Field';
import { Input } from './Input';

export interface TextFieldProps extends FieldProps {
  /** The least width, in characters. */
  least?: number;
  placeholder?: string;
  className?: string;
}

export function TextField({ label, caption, field, partAt, ...input }: TextFieldProps): ReactNode {
  return <Field {...{ label, caption, field, partAt }} control={(control) => <Input {...control} {...input} />} />;
}
