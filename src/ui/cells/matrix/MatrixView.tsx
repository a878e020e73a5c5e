import './MatrixView.css';
import type { ReactNode } from 'react';
import { fillMatrix, type MatrixCell, matrixTask } from '../../../notebook/cells/matrix';
import { MATRIX_PRESETS } from '../../../notebook/cells/matrix/presets';
import { CheckField } from '../../fields/CheckField';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { PrecisionField } from '../../fields/PrecisionField';
import { ExampleMenu } from '../../fields/ExampleMenu';
import { SelectField } from '../../fields/SelectField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { quickWhile, useTask } from '../../frame/useTask';
import { bind, type CellView, type ViewProps } from '../view';
import { MatrixFigures, MatrixSummary } from './MatrixResults';
import { MatrixText } from './MatrixText';
import { VectorField } from './VectorField';

const DECIMALS = [
  { value: '', title: 'automatic' },
  { value: '.', title: 'point' },
  { value: ',', title: 'comma' },
] as const;

function MatrixView({ cell, edit }: ViewProps<MatrixCell>): ReactNode {
  const { scope, moving } = useCell();
  const task = quickWhile(moving, matrixTask(cell, scope), (full) => ({ ...full, digits: undefined }));
  const { value, stale, failure, solved } = useTask(task);

  const endField = (end: 'a' | 'b'): ReactNode => {
    const found = value && solved?.task[end] === undefined ? String(Number(value[end])) : 'auto';
    return (
      <TextField
        label={`${end === 'a' ? 'Lower' : 'Upper'} end ${end}`}
        caption={<var>{end}</var>}
        field={end}
        help={`A number that no eigenvalue is ${end === 'a' ? 'below' : 'above'}. Blank finds one, and shows it in grey.`}
        least={Math.max(4, found.length)}
        placeholder={found}
        {...bind(cell, edit, end)}
      />
    );
  };

  return (
    <>
      <div className="row">
        <FormulaField
          label="Function f"
          caption={<var>f</var>}
          field="f"
          help="A formula in t, such as 1/t for the inverse or exp(t) for the exponential."
          variable="t"
          least={10}
          {...bind(cell, edit, 'f')}
        />
        <VectorField {...bind(cell, edit, 'u')} />
        <ExampleMenu presets={MATRIX_PRESETS} onChoose={(preset) => edit((draft) => fillMatrix(draft, preset))} />
      </div>
      <div className="row">
        <span className="cluster">
          <span className="caption">Spectrum within</span>
          {endField('a')}
          {endField('b')}
        </span>
        <CountField
          label="n"
          caption={<var>n</var>}
          field="n"
          help="The most free nodes, up to 100. Each takes one product with the matrix."
          {...bind(cell, edit, 'n')}
        />
        <PrecisionField {...bind(cell, edit, 'digits')} />
      </div>
      <Messages field="" />
      <div className="pair matrix-form">
        <div>
          <MatrixText cell={cell} edit={edit} order={stale ? undefined : value?.order} />
          <div className="cluster">
            {(cell.decimal || failure?.field === 'decimal') && (
              <SelectField
                label="Decimal"
                field="decimal"
                help="The mark in numbers such as 1.234 or 1,234."
                choices={DECIMALS}
                {...bind(cell, edit, 'decimal')}
              />
            )}
            {(cell.symmetrize || failure?.code === 'not-symmetric') && (
              <CheckField
                label="Symmetrize"
                help="Takes the mean of the matrix and its transpose."
                {...bind(cell, edit, 'symmetrize')}
              />
            )}
            {(cell.exact || (value && value.value === undefined)) && (
              <CheckField
                label="Exact value too"
                help="Carries the Lanczos process to its end, which is slow for a large matrix."
                {...bind(cell, edit, 'exact')}
              />
            )}
          </div>
        </div>
        {value && <MatrixSummary result={value} stale={stale} />}
      </div>
      {value && value.steps.length > 0 && <MatrixFigures result={value} stale={stale} />}
    </>
  );
}

export const matrix: CellView<MatrixCell> = {
  title: 'Matrix functional',
  purpose: 'Bounds on uᵀf(A)u from a few Lanczos steps',
  specialist: true,
  View: MatrixView,
};
