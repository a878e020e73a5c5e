import type { ReactNode } from 'react';
import { SPLINE_PRESETS, type SplineCell, splineErrorsTask, splineTask } from '../../../notebook/cells/spline';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { PrecisionField } from '../../fields/PrecisionField';
import { SliderExampleMenu } from '../../fields/SliderExampleMenu';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { QUIET, useTask } from '../../frame/useTask';
import { Published } from '../../results/Published';
import { bind, type CellView, type ViewProps } from '../view';
import { SplineFigures } from './SplineFigures';

const RANGES = [
  { value: 'half-line', title: 'the half line' },
  { value: 'interval', title: 'an interval' },
] as const;

const MATCHES = [
  { value: 'moments', title: 'more moments (Problem I)' },
  { value: 'end', title: 'the right end (Problem II)' },
] as const;

function SplineView({ cell, edit }: ViewProps<SplineCell>): ReactNode {
  const { scope } = useCell();
  const answer = useTask(splineTask(cell, scope, true));
  const errors = useTask(splineErrorsTask(cell, scope), QUIET);
  const isInterval = cell.range === 'interval';
  return (
    <>
      <div className="row">
        <FormulaField
          label="Formula"
          caption={<var>f</var>}
          field="f"
          variable="t"
          least={14}
          help="A real function of t. It needs moments, and no derivative."
          {...bind(cell, edit, 'f')}
        />
        <span className="cluster">
          <SelectField
            label="Range"
            caption="on"
            field="on"
            choices={RANGES}
            help="On an interval the spline has a polynomial part as well."
            {...bind(cell, edit, 'range')}
          />
          <FormulaField
            label="Lower end"
            caption="from"
            field="on.0"
            variable="none"
            least={2}
            help="A finite number."
            {...bind(cell, edit, 'from')}
          />
          {isInterval && (
            <FormulaField
              label="Upper end"
              caption="to"
              field="on.1"
              variable="none"
              least={2}
              help="A number above the lower end."
              {...bind(cell, edit, 'to')}
            />
          )}
        </span>
        <SliderExampleMenu presets={SPLINE_PRESETS} />
      </div>
      <div className="row">
        <CountField
          label="Degree"
          caption={
            <>
              Degree <var>m</var>
            </>
          }
          field="degree"
          min={0}
          help="0 gives steps, 1 a broken line, 2 parabolas."
          {...bind(cell, edit, 'degree')}
        />
        <CountField
          label="n"
          caption={
            <>
              Knots <var>n</var>
            </>
          }
          field="n"
          help="Each knot preserves two moments."
          {...bind(cell, edit, 'n')}
        />
        {isInterval && (
          <SelectField
            label="Match"
            field="match"
            choices={MATCHES}
            help="What fixes the polynomial part: m + 1 more moments, or the value and m derivatives of f at the right end."
            {...bind(cell, edit, 'match')}
          />
        )}
        <PrecisionField {...bind(cell, edit, 'digits')} />
      </div>
      <Messages field="" />
      <SplineFigures answer={answer} errors={errors} />
      <Published cell={cell} />
    </>
  );
}

export const spline: CellView<SplineCell> = {
  title: 'Spline',
  purpose: 'The spline that has the first moments of a function, with its knots',
  specialist: true,
  View: SplineView,
};
