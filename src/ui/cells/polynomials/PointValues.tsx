import { type ReactNode, useCallback } from 'react';
import type { PolynomialsCell } from '../../../notebook/cells/polynomials';
import type { PolynomialValuesResult, PolynomialValuesTask } from '../../../numerics/tasks/contract';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { useTask } from '../../frame/useTask';
import { type Column, indexColumn, rightInRange } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { Accuracy } from '../../results/Accuracy';
import { Indexed } from '../../results/Indexed';
import { bind, type ViewProps } from '../view';
import { primes } from './primes';

const CAPTIONS = {
  orthonormal: 'The orthonormal polynomials',
  monic: 'The monic polynomials',
  left: 'The polynomials that are 1 at the left end',
  right: 'The polynomials that are 1 at the right end',
};

function valueColumns(result: PolynomialValuesResult): Column[] {
  const orders = result.values[0].map((_, order) => {
    const values = result.values.map((row) => row[order]);
    const letter = `p${primes(order)}`;
    return {
      name: letter,
      heading: <Indexed letter={letter} index="k" />,
      values,
      right: rightInRange(values, result),
    };
  });
  return [indexColumn('k', <var>k</var>, result.values.length, 0), ...orders];
}

/** The polynomials and their derivatives at one point. */
export function PointValues({
  cell,
  edit,
  task,
}: ViewProps<PolynomialsCell> & { task: PolynomialValuesTask | undefined }): ReactNode {
  const { value, solved, stale } = useTask(task);
  const columns = useCallback(() => (value ? valueColumns(value) : []), [value]);
  const caption = (
    <>
      {CAPTIONS[solved?.task.normalization ?? cell.normalization]} <Accuracy of={value} stale={stale} />
    </>
  );
  return (
    <>
      <div className="row">
        <FormulaField
          label="Point"
          caption={
            <>
              At <var>t</var> =
            </>
          }
          field="at"
          help="A real number or a formula without t, such as 1/3."
          variable="none"
          least={8}
          {...bind(cell, edit, 'at')}
        />
        <CountField
          label="Highest derivative"
          field="derivatives"
          help="The table has a column for each derivative up to this order."
          min={0}
          {...bind(cell, edit, 'derivatives')}
        />
      </div>
      <Figure title="Values at the point" caption={caption} stale={stale} table={columns} />
    </>
  );
}
