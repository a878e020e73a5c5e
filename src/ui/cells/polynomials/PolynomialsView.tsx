import type { ReactNode } from 'react';
import { type PolynomialsCell, polynomialsTasks } from '../../../notebook/cells/polynomials';
import { CommonFields } from '../../fields/CommonFields';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { RecurrenceFigures } from '../../results/RecurrenceFigures';
import { bind, type CellView, type ViewProps } from '../view';
import { CurveFigures } from './CurveFigures';

const NORMALIZATIONS = [
  { value: 'orthonormal', title: 'orthonormal' },
  { value: 'monic', title: 'monic' },
  { value: 'left', title: '1 at the left end' },
  { value: 'right', title: '1 at the right end' },
] as const;

function PolynomialsView({ cell, edit }: ViewProps<PolynomialsCell>): ReactNode {
  const tasks = polynomialsTasks(cell, useCell().scope);
  return (
    <>
      <div className="row">
        <CommonFields cell={cell} edit={edit} />
        <SelectField
          label="Normalization"
          field="normalization"
          choices={NORMALIZATIONS}
          {...bind(cell, edit, 'normalization')}
        />
      </div>
      <CurveFigures task={tasks.curves} />
      <RecurrenceFigures task={tasks.recurrence} />
    </>
  );
}

export const polynomials: CellView<PolynomialsCell> = {
  title: 'Polynomials',
  purpose: 'Orthogonal polynomials, their zeros and their recurrence',
  View: PolynomialsView,
};
