import type { ReactNode } from 'react';
import { exampleTable, previewTask, type TableMeasure } from '../../../../notebook/measures/table';
import type { Notice } from '../../../../numerics/tasks/contract';
import { SelectField } from '../../../fields/SelectField';
import { useTask } from '../../../frame/useTask';
import { bind, type Edit } from '../../view';
import type { FormProps, FormView } from '../form';
import { Preview } from './Preview';
import { TableEditor } from './TableEditor';
import type { TypedTable } from './useTableFile';

const KINDS = [
  { value: 'masses', title: 'points and masses' },
  { value: 'density', title: 'points and a density' },
  { value: 'samples', title: 'samples' },
] as const;

const MEANINGS = {
  masses: 'Each row is a point with its mass.',
  density: 'The weight is linear between the rows, and zero outside them.',
  samples: 'Each of the N values has the mass 1/N.',
};

const ROLES = { masses: ['point', 'mass'], density: ['point', 'density'], samples: ['sample'] };

/** The preview's fields are the measure's, so that a fault which both find is told once. */
const asMeasure = (notice: Notice): Notice => ({ ...notice, field: `measure.${notice.field ?? 'table'}` });

function TableFields({ measure, edit }: FormProps<TableMeasure>): ReactNode {
  return (
    <>
      <SelectField
        label="Read as"
        caption="of"
        field="measure.as"
        help="What the columns of the table are."
        choices={KINDS}
        {...bind(measure, edit, 'as')}
      />
      <span className="caption meaning">{MEANINGS[measure.as]}</span>
    </>
  );
}

function TableBody({ measure, edit }: FormProps<TableMeasure>): ReactNode {
  const answer = useTask(previewTask(measure), { redirect: asMeasure });
  const preview = <Preview answer={answer} roles={ROLES[answer.solved?.task.as ?? 'masses']} />;
  // A file may arrive after the measure has taken another form.
  const editTable: Edit<TypedTable> = (recipe) => edit((draft) => draft.form === 'table' && recipe(draft));
  return <TableEditor source={measure} edit={editTable} within="measure" preview={preview} />;
}

export const table: FormView<TableMeasure> = {
  choices: [{ value: 'table', title: 'Table', example: exampleTable }],
  choiceOf: () => 'table',
  Fields: TableFields,
  Body: TableBody,
};
