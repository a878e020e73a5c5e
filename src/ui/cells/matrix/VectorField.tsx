import type { ReactNode } from 'react';
import { readList } from '../../../notebook/lists';
import type { FieldProps } from '../../fields/Field';
import { Reading } from '../../fields/Reading';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';

/** A condition stands for 1 or 0, and is set in Iverson's brackets. */
const CONDITION = /^[^?()]*[=<>≤≥≠][^?]*$/;

/** The vector u: a list, or a formula in k with its reading. */
export function VectorField(text: Pick<FieldProps, 'value' | 'onChange'>): ReactNode {
  const { readFormula } = useCell().scope;
  const list = readList(text.value);
  const reading = Array.isArray(list) ? undefined : readFormula(list, 'k');
  const tex = reading?.ok && (CONDITION.test(text.value) ? `[${reading.tex}]` : reading.tex);
  return (
    <>
      <TextField
        label="Vector u"
        caption={<var>u</var>}
        field="u"
        help="Its entries, or a formula in k = 1, 2, …: k == 5 is the fifth unit vector."
        least={10}
        completes
        partAt={(field) => (/^u\.\d+$/.test(field) ? `entry ${Number(field.slice(2)) + 1}` : undefined)}
        {...text}
      />
      {reading && <Reading tex={tex ? `u_k = ${tex}` : undefined} />}
    </>
  );
}
