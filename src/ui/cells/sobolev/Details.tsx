import '../polynomials/PolynomialsView.css';
import { type ReactNode, useCallback } from 'react';
import type { SobolevResult } from '../../../numerics/tasks/contract';
import { type Column, indexColumn, rightAgainstLargest, rightInRange } from '../../numbers/columns';
import { Num } from '../../numbers/Num';
import { Figure } from '../../plots/Figure';
import { Accuracy } from '../../results/Accuracy';
import { Tex } from '../../widgets/Tex';

/** The corner that is set as a matrix, and the digits of its entries. The table has all of both. */
const CORNER = { order: 6, digits: 3 };

interface Props {
  result: SobolevResult | undefined;
  stale: boolean;
}

function zeroColumns({ zeros, correctDigits, correctDigitsInRange = correctDigits }: SobolevResult): Column[] {
  const [re, im] = (['re', 'im'] as const).map((part) => zeros.map((zero) => zero[part]));
  const right = rightAgainstLargest([...re, ...im], correctDigitsInRange);
  return [
    indexColumn('k', <var>k</var>, zeros.length, 1),
    { name: 'real part', values: re, right },
    { name: 'imaginary part', values: im, right: (row) => right(zeros.length + row) },
  ];
}

/** The entries on and above the diagonal, column by column. */
function entryColumns(result: SobolevResult): Column[] {
  const places = result.hessenberg.flatMap((_, k) => Array.from({ length: k + 1 }, (_, i) => [i, k]));
  const values = places.map(([i, k]) => result.hessenberg[i][k]);
  return [
    ...['i', 'k'].map((name, j) => ({
      name,
      heading: <var>{name}</var>,
      verbatim: true,
      values: places.map((place) => place[j]),
    })),
    { name: 'H', heading: <Tex>{'H_{ik}'}</Tex>, values, right: rightInRange(values, result) },
  ];
}

function Numbers({ title, of, result, stale }: Props & { title: string; of: typeof zeroColumns }): ReactNode {
  const columns = useCallback(() => (result ? of(result) : []), [of, result]);
  const caption = (
    <>
      {title} <Accuracy of={result} stale={stale} />
    </>
  );
  return <Figure title={title} caption={caption} stale={stale} table={columns} />;
}

export function Zeros(props: Props): ReactNode {
  return <Numbers title="The zeros" of={zeroColumns} {...props} />;
}

export function HessenbergMatrix({ result, stale }: Props): ReactNode {
  const rows = result?.hessenberg ?? [];
  return (
    <div className="pair">
      <figure className="figure" aria-label="Hessenberg matrix">
        <figcaption>
          <span className="figure-caption">
            The Hessenberg matrix {rows.length > CORNER.order && <small>its corner; the order is {rows.length}</small>}
          </span>
        </figcaption>
        <div className="matrix-scroller" data-stale={stale} tabIndex={0} role="group" aria-label="The first rows">
          <table className="matrix">
            <tbody>
              {rows.slice(0, CORNER.order).map((row, i) => (
                <tr key={i}>
                  {row.slice(0, CORNER.order).map((entry, k) => (
                    <td key={k} className={i === k ? 'diagonal' : undefined}>
                      {i <= k ? <Num value={Number(entry)} shown={CORNER.digits} /> : i === k + 1 && 1}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <p className="remark">
          The monic polynomials satisfy <Tex>{String.raw`\pi_{k+1} = t\,\pi_k - \sum_{i \le k} H_{ik}\,\pi_i`}</Tex>,
          and the eigenvalues of <Tex>H</Tex> are the zeros of <Tex>\pi_n</Tex>. Without derivatives it is tridiagonal.
        </p>
      </figure>
      <Numbers title="On and above the diagonal" of={entryColumns} result={result} stale={stale} />
    </div>
  );
}
