import type { ReactNode } from 'react';
import { useCell } from '../frame/context';
import { CountField } from './CountField';
import { PrecisionField } from './PrecisionField';
import { SelectField } from './SelectField';

interface Common {
  measure: string;
  n: string;
  digits: string;
}

/** The measure, the size and the precision. */
export function CommonFields({ cell, edit }: { cell: Common; edit(recipe: (draft: Common) => void): void }): ReactNode {
  const measures = useCell().scope.namesOf('measure');
  return (
    <>
      <SelectField
        label="Measure"
        field="measure"
        choices={measures.map((name) => ({ value: name, title: name }))}
        value={cell.measure}
        onChange={(name) => edit((draft) => (draft.measure = name))}
      />
      <CountField
        label="n"
        caption={<var>n</var>}
        field="n"
        value={cell.n}
        onChange={(n) => edit((draft) => (draft.n = n))}
      />
      <PrecisionField value={cell.digits} onChange={(digits) => edit((draft) => (draft.digits = digits))} />
    </>
  );
}
