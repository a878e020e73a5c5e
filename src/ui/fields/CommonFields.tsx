import type { ReactNode } from 'react';
import { CountField } from './CountField';
import { MeasureField } from './MeasureField';
import { PrecisionField } from './PrecisionField';

interface Common {
  measure: string;
  n: string;
  digits: string;
}

interface Props {
  cell: Common;
  edit(recipe: (draft: Common) => void): void;
  /** What a blank n stands for, where it may be left so. */
  blankN?: string;
}

/** The measure, the size and the precision. */
export function CommonFields({ cell, edit, blankN }: Props): ReactNode {
  return (
    <>
      <MeasureField
        label="Measure"
        field="measure"
        value={cell.measure}
        onChange={(name) => edit((draft) => (draft.measure = name))}
      />
      <CountField
        label="n"
        caption={<var>n</var>}
        field="n"
        placeholder={blankN}
        value={cell.n}
        onChange={(n) => edit((draft) => (draft.n = n))}
      />
      <PrecisionField value={cell.digits} onChange={(digits) => edit((draft) => (draft.digits = digits))} />
    </>
  );
}
