import { type ReactNode, useCallback } from 'react';
import { digitsOf } from '../../../notebook/decimals';
import type { Decimal, PolynomialsResult, PolynomialsTask } from '../../../numerics/tasks/contract';
import { useTask } from '../../frame/useTask';
import { type Column, rightInRange } from '../../numbers/columns';
import { Num } from '../../numbers/Num';
import { Figure } from '../../plots/Figure';
import { Accuracy } from '../../results/Accuracy';
import { recurrenceColumns } from '../../results/RecurrenceFigures';
import { Tex } from '../../widgets/Tex';

/** The corner that is set as a matrix, and the digits of its entries. The table has all of both. */
const SHOWN = { order: 6, digits: 4 };

const isNegative = (value: Decimal): boolean => digitsOf(value)?.negative ?? false;

/** Where a signed measure has a negative beta, the root goes below the diagonal with that sign, and the matrix stays real. */
function entryOf({ alpha, beta, rootBeta }: PolynomialsResult, row: number, column: number): number | undefined {
  if (row === column) return Number(alpha[row]);
  if (Math.abs(row - column) > 1) return undefined;
  return Number(rootBeta[Math.max(row, column)]) * (row > column && isNegative(beta[row]) ? -1 : 1);
}

function Matrix({ result }: { result: PolynomialsResult }): ReactNode {
  const indices = [...result.alpha.keys()].slice(0, SHOWN.order);
  return (
    <table className="matrix">
      <tbody>
        {indices.map((row) => (
          <tr key={row}>
            {indices.map((column) => {
              const entry = entryOf(result, row, column);
              return (
                <td key={column} className={row === column ? 'diagonal' : undefined}>
                  {entry !== undefined && <Num value={entry} shown={SHOWN.digits} />}
                </td>
              );
            })}
          </tr>
        ))}
        {result.alpha.length > indices.length && (
          <tr>
            <td colSpan={indices.length} />
            <td>
              <Tex>\ddots</Tex>
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

function bandColumns(result: PolynomialsResult): Column[] {
  const { beta, rootBeta } = result;
  const heading = (
    <Tex>{beta.slice(1).some(isNegative) ? String.raw`\sqrt{|\beta_k|}` : String.raw`\sqrt{\beta_k}`}</Tex>
  );
  const beside = {
    name: 'sqrt(beta)',
    heading,
    values: [null, ...rootBeta.slice(1)],
    right: rightInRange(rootBeta, result),
  };
  return [...recurrenceColumns(result).slice(0, 2), beside];
}

export function JacobiMatrix({ task }: { task: PolynomialsTask | undefined }): ReactNode {
  const { value, stale } = useTask(task);
  const columns = useCallback(() => (value ? bandColumns(value) : []), [value]);
  return (
    <div className="pair">
      <figure className="figure" aria-label="Jacobi matrix">
        <figcaption>
          <span className="figure-caption">
            The Jacobi matrix {value && <small>of order {value.alpha.length}</small>}
          </span>
        </figcaption>
        <div className="matrix-scroller" data-stale={stale} tabIndex={0} role="group" aria-label="The first rows">
          {value && <Matrix result={value} />}
        </div>
        <p className="remark">
          Its eigenvalues are the zeros of <Tex>\pi_n</Tex>, and so the Gauss nodes.{' '}
          {value?.beta.slice(1).some(isNegative) ? (
            <>
              It is not symmetric, because some <Tex>\beta_k</Tex> are negative.
            </>
          ) : (
            <>
              Each weight is <Tex>\beta_0</Tex> times the square of the first entry of a unit eigenvector.
            </>
          )}
        </p>
      </figure>
      <Figure
        title="On and beside the diagonal"
        caption={
          <>
            On and beside the diagonal <Accuracy of={value} stale={stale} />
          </>
        }
        stale={stale}
        table={columns}
      />
    </div>
  );
}
