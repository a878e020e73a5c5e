import type { ReactNode } from 'react';
import type { formulaReader } from '../../../notebook/formulas';
import { Reading } from '../../fields/Reading';
import { nameTex } from '../../widgets/nameTex';

interface Props {
  name: string;
  weight: string;
  on: readonly string[];
  /** The weight is then the mass at each whole k. */
  discrete?: boolean;
  read: ReturnType<typeof formulaReader>;
}

/** As in w(t) = 1 on [-1, 1]. */
export function WeightReading({ name, weight, on, discrete, read }: Props): ReactNode {
  const readings = [read(weight, discrete ? 'k' : 't'), read(on[0], 'none'), read(on.at(-1)!, 'none')];
  const [formula, from, to] = readings.map((reading) => (reading.ok ? reading.tex : undefined));
  if (!formula || !from || !to) return <Reading tex={undefined} />;
  if (discrete) {
    const last = to.includes('\\infty') ? '' : `, ${to}`;
    return (
      <Reading tex={String.raw`${nameTex(name)}(k) = ${formula}, \quad\allowbreak {k = ${from}, \dots ${last}}`} />
    );
  }
  const range = `${from.includes('\\infty') ? '(' : '['}${from}, ${to}${to.includes('\\infty') ? ')' : ']'}`;
  return <Reading tex={String.raw`${nameTex(name)}(t) = ${formula} \;\allowbreak\text{ on }\; {${range}}`} />;
}
