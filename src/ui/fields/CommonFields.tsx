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
  /** Lines of help that say more than the general ones. */
  help?: { measure?: string; n?: string };
}

/** The measure, the size and the precision. */
export function CommonFields({ cell, edit, blankN, help }: Props): ReactNode {
  return (
    <>
      <MeasureField
        label="Measure"
        field="measure"
        help={help?.measure}
        value={cell.measure}
        onChange={(name) => edit((draft) => (draft.measure = name))}
      />
      <CountField
        label="n"
        caption={<var>n</var>}
        field="n"
        help={help?.n ?? 'How many nodes or polynomials: a whole number, or the name of a parameter.'}
        placeholder={blankN}
        value={cell.n}
        onChange={(n) => edit((draft) => (draft.n = n))}
      />
      <PrecisionField value={cell.digits} onChange={(digits) => edit((draft) => (draft.digits = digits))} />
    </>
  );
}
