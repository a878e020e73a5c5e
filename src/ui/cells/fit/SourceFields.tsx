import type { ReactNode } from 'react';
import type { FitCell } from '../../../notebook/cells/fit/schema';
import { dataTask } from '../../../notebook/cells/fit/tasks';
import { CheckField } from '../../fields/CheckField';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { MeasureField } from '../../fields/MeasureField';
import { useTask } from '../../frame/useTask';
import { Preview } from '../measure/table/Preview';
import { TableEditor } from '../measure/table/TableEditor';
import { bind, type ViewProps, within } from '../view';
import { primed } from './fitPlots';

/** Where the formula is taken. */
export function PlaceFields({ cell, edit }: ViewProps<FitCell>): ReactNode {
  if (cell.source === 'measure') {
    const help = 'Its polynomials are the basis, and its weight says where the error counts.';
    return <MeasureField label="Measure" field="measure" help={help} {...bind(cell, edit, 'measure')} />;
  }
  const end = (key: 'from' | 'to', label: string): ReactNode => (
    <FormulaField
      label={label}
      caption={key}
      field={`samples.${key}`}
      variable="none"
      least={3}
      help="A number or a formula."
      {...bind(cell, edit, key)}
    />
  );
  return (
    <>
      <CountField
        label="Number of points"
        caption="Points"
        field="samples.count"
        min={2}
        help="How many, with both ends."
        {...bind(cell, edit, 'count')}
      />
      <span className="cluster">
        {end('from', 'First point')}
        {end('to', 'Last point')}
      </span>
      <FormulaField
        label="Weight of each point"
        caption="Weight"
        field="samples.weight"
        variable="t"
        least={4}
        placeholder="1/N"
        help="A formula in t. Left blank, each of the N points has the weight 1/N."
        {...bind(cell, edit, 'weight')}
      />
    </>
  );
}

export function DataFields({ cell, edit }: ViewProps<FitCell>): ReactNode {
  const answer = useTask(dataTask(cell));
  const editData = within(edit, (draft) => draft.data);
  const orders = Array.from({ length: 1 + (answer.solved?.task.derivatives ?? 0) }, (_, order) => primed('f', order));
  const preview = <Preview answer={answer} roles={['t', ...orders, 'weight']} />;
  return (
    <TableEditor source={cell.data} edit={editData} within="data" preview={preview}>
      <CheckField
        label="A column of weights"
        help="It comes last. Without it, each of the N rows has the weight 1/N."
        {...bind(cell.data, editData, 'weighted')}
      />
    </TableEditor>
  );
}
