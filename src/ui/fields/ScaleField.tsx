import type { ReactNode } from 'react';
import type { FieldProps } from './Field';
import { SelectField } from './SelectField';

const SCALES = [
  { value: 'linear', title: 'linear' },
  { value: 'log', title: 'logarithmic' },
] as const;

export function ScaleField(props: Pick<FieldProps<'linear' | 'log'>, 'help' | 'value' | 'onChange'>): ReactNode {
  return <SelectField label="Scale" field="scale" choices={SCALES} {...props} />;
}
