import type { ReactNode } from 'react';
import { useCell } from '../frame/context';
import type { FieldProps } from './Field';
import { type Choice, SelectField } from './SelectField';

interface Props extends FieldProps {
  /** The name of the cell that this field is in, if that is a measure too. */
  except?: string;
  /** What a blank value means, where it may be blank. */
  blank?: string;
}

const HELP = 'The Measure cell to integrate against. Add another cell of that kind for more choice.';

/** Names a Measure cell. A fault inside that measure is said to lie there. */
export function MeasureField({ except, blank, help = HELP, ...field }: Props): ReactNode {
  const names = useCell().scope.namesOf('measure');
  const choices: Choice<string>[] = names
    .filter((name) => name !== except)
    .map((name) => ({ value: name, title: name }));
  return (
    <SelectField
      {...field}
      help={help}
      choices={blank ? [{ value: '', title: blank }, ...choices] : choices}
      partAt={(path) => (path.startsWith(`${field.field}.`) ? field.value : undefined)}
    />
  );
}
