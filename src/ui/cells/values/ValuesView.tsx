import type { ReactNode } from 'react';
import { constantTask, type ValuesCell } from '../../../notebook/cells/values';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { ListField } from '../../fields/ListField';
import { PrecisionField } from '../../fields/PrecisionField';
import { Reading } from '../../fields/Reading';
import { ScaleField } from '../../fields/ScaleField';
import { SelectField } from '../../fields/SelectField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { useTask } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { Quantity } from '../../results/Quantity';
import { useHeld } from '../../widgets/useHeld';
import { bind, type CellView, type ViewProps } from '../view';
import { ValuesFigures } from './ValuesFigures';

const POINTS = [
  { value: 'even', title: 'evenly spaced' },
  { value: 'listed', title: 'listed' },
] as const;

function ValuesView({ cell, edit }: ViewProps<ValuesCell>): ReactNode {
  const { readFormula } = useCell().scope;
  const reading = readFormula(cell.f, 't');
  // A formula that is half typed does not change the shape of the cell.
  const isConstant = useHeld(readFormula(cell.f, 'none').ok, !reading.ok);
  return (
    <>
      <div className="row">
        <TextField
          label="Formula"
          field="f"
          completes
          help="A formula in t gives a plot and a table. One without t, such as gamma(1/3), gives a number."
          least={20}
          {...bind(cell, edit, 'f')}
        />
        {!isConstant && <Reading tex={reading.ok ? `f(t) = ${reading.tex}` : undefined} />}
        <PrecisionField {...bind(cell, edit, 'digits')} />
      </div>
      {isConstant ? (
        <Constant cell={cell} tex={reading.ok ? reading.tex : ''} />
      ) : (
        <>
          <PointFields cell={cell} edit={edit} />
          <ValuesFigures cell={cell} />
        </>
      )}
    </>
  );
}

function PointFields({ cell, edit }: ViewProps<ValuesCell>): ReactNode {
  return (
    <div className="row">
      <SelectField
        label="Points"
        field="points"
        help="Where the table evaluates the formula: at equal steps, or at points of your own."
        choices={POINTS}
        {...bind(cell, edit, 'points')}
      />
      {cell.points === 'listed' ? (
        <ListField
          label="List of points"
          caption={null}
          field="at"
          help="Numbers or formulas, parted by commas: 0, 1/2, pi."
          variable="none"
          least={16}
          tex="t"
          entryName={(index) => `point ${index + 1}`}
          {...bind(cell, edit, 'at')}
        />
      ) : (
        <>
          <span className="cluster">
            <FormulaField
              label="First point"
              caption="from"
              field="at.from"
              help="Where the table and the plot begin: a number or a formula."
              variable="none"
              least={4}
              {...bind(cell, edit, 'from')}
            />
            <FormulaField
              label="Last point"
              caption="to"
              field="at.to"
              help="Where the table and the plot end: a number or a formula."
              variable="none"
              least={4}
              {...bind(cell, edit, 'to')}
            />
          </span>
          <CountField
            label="Number of points"
            caption="Rows"
            field="at.count"
            help="How many points the table has, both ends included."
            {...bind(cell, edit, 'count')}
          />
        </>
      )}
      <ScaleField
        help="The scale of the values in the plot. A logarithmic one shows their absolute values."

        {...bind(cell, edit, 'scale')}
      />
    </div>
  );
}

function Constant({ cell, tex }: { cell: ValuesCell; tex: string }): ReactNode {
  const { solved, stale } = useTask(constantTask(cell, useCell().scope), {
    context: tex,
    redirect: (notice) => (notice.field === 'expression' ? { ...notice, field: 'f' } : notice),
  });
  if (!solved) return null;
  const right = digitsInRange(solved.value);
  return (
    <Quantity name="the value" tex={solved.context} value={solved.value.value} right={right} stale={stale}>
      {right} {right === 1 ? 'digit' : 'digits'} right
    </Quantity>
  );
}

export const values: CellView<ValuesCell> = {
  title: 'Values',
  purpose: 'Any formula as a number, a table and a plot, to any precision',
  View: ValuesView,
};
