import type { ReactNode } from 'react';
import { Field, type FieldProps } from './Field';

export interface Choice<T> {
  value: T;
  title: string;
  group?: string;
}

interface Props<T> extends FieldProps<T> {
  choices: readonly Choice<T>[];
}

/** A value that is not among the choices, such as the name of a deleted cell, is kept and shown. */
export function SelectField<T extends string>({ value, onChange, choices, ...field }: Props<T>): ReactNode {
  const all = choices.some((choice) => choice.value === value) ? choices : [{ value, title: value }, ...choices];
  const optionsOf = (group: string | undefined): ReactNode =>
    all
      .filter((choice) => choice.group === group)
      .map(({ value, title }) => (
        <option key={value} value={value}>
          {title}
        </option>
      ));
  return (
    <Field
      {...field}
      control={(control) => (
        <select className="select" value={value} onChange={({ target }) => onChange(target.value as T)} {...control}>
          {optionsOf(undefined)}
          {[...new Set(all.flatMap(({ group }) => group ?? []))].map((group) => (
            <optgroup key={group} label={group}>
              {optionsOf(group)}
            </optgroup>
          ))}
        </select>
      )}
    />
  );
}
