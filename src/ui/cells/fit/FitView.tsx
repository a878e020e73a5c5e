import './FitView.css';
import { type ReactNode, useMemo } from 'react';
import { chooseSource, FIT_PRESETS } from '../../../notebook/cells/fit/presets';
import type { FitCell } from '../../../notebook/cells/fit/schema';
import { type FitTask, plottedTask } from '../../../notebook/cells/fit/tasks';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { PrecisionField } from '../../fields/PrecisionField';
import { SliderExampleMenu } from '../../fields/SliderExampleMenu';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { type Answer, useTask } from '../../frame/useTask';
import { Num } from '../../numbers/Num';
import { LineFigure } from '../../plots/LineFigure';
import { Published } from '../../results/Published';
import { Quantity } from '../../results/Quantity';
import { bind, type CellView, type ViewProps } from '../view';
import { Conditions } from './Conditions';
import { FitDetails } from './FitDetails';
import { curvesPlot, decayPlot, orderChoices, primed } from './fitPlots';
import { DataFields, PlaceFields } from './SourceFields';

const SOURCES = [
  { value: 'measure', title: 'a formula, in a measure' },
  { value: 'samples', title: 'a formula, at equal steps' },
  { value: 'table', title: 'a table' },
] as const;

const DERIVATIVES = orderChoices<FitCell['derivative']>(['0', '1', '2', '3']);

function Findings({ answer: { solved, stale } }: { answer: Answer<FitTask> }): ReactNode {
  if (!solved) return null;
  const { errors, errorDigits, curve, data, correctDigits } = solved.value;
  const [error, right = 0] = [errors?.at(-1), errorDigits?.at(-1)];
  const [largest, where] =
    curve?.largestError == null ? [data?.largestError, 'at the data'] : [curve.largestError, 'on the plot'];
  const isSobolev = solved.task.task === 'least-squares' && Boolean(solved.task.sobolev?.length);
  const of = ['f', 'p'].map((letter) => primed(letter, solved.task.derivative ?? 0)).join(' − ');
  const remark = largest != null && largest > 0 && correctDigits > 2 && (
    <>
      largest |<var>{of}</var>| {where}: <Num value={largest} shown={3} scientific={largest < 0.01} />
    </>
  );
  if (error != null && right > 0) {
    return (
      <Quantity
        name="the error"
        tex={String.raw`\|f - p\|${isSobolev ? '_S' : ''}`}
        value={error}
        right={right}
        stale={stale}
      >
        {remark}
      </Quantity>
    );
  }
  return (
    <p className="quantity" data-stale={stale}>
      {errors && correctDigits > 0 && (
        <span className="statement">
          The error is below 10<sup>−{correctDigits}</sup> of the norm of <var>f</var>.
        </span>
      )}
      <small>{remark}</small>
    </p>
  );
}

function FitView({ cell, edit }: ViewProps<FitCell>): ReactNode {
  const answer = useTask(plottedTask(cell, useCell().scope));
  const { solved, stale } = answer;
  const curves = useMemo(() => solved && curvesPlot(solved.value, solved.task.derivative ?? 0), [solved]);
  const decay = useMemo(() => solved && decayPlot(solved.value), [solved]);
  const data = solved?.value.data;
  const hasFormula = cell.source !== 'table';
  const caption = (
    <>
      The fit{' '}
      {data && data.count > data.t.length && (
        <small>
          with {data.t.length.toLocaleString('en')} of the {data.count.toLocaleString('en')} points
        </small>
      )}
    </>
  );
  return (
    <>
      <div className="row">
        <SelectField
          label="What to fit"
          caption="Fit"
          field="source"
          choices={SOURCES}
          value={cell.source}
          help="In a measure, the plain fit is the expansion in its orthogonal polynomials."
          onChange={(source) => edit((draft) => chooseSource(draft, source))}
        />
        {hasFormula && (
          <FormulaField
            label="Formula"
            caption={<var>f</var>}
            field="f"
            variable="t"
            least={16}
            help="A real function of t. It may have kinks, jumps and singular ends."
            {...bind(cell, edit, 'f')}
          />
        )}
        <SliderExampleMenu presets={FIT_PRESETS} />
      </div>
      {!hasFormula && <DataFields cell={cell} edit={edit} />}
      <div className="row">
        {hasFormula && <PlaceFields cell={cell} edit={edit} />}
        <CountField
          label="n"
          caption={
            <>
              Degree <var>n</var>
            </>
          }
          field="n"
          min={0}
          help="The degree of the polynomial p, which has n + 1 coefficients."
          {...bind(cell, edit, 'n')}
        />
        <PrecisionField {...bind(cell, edit, 'digits')} />
      </div>
      <Conditions cell={cell} edit={edit}>
        <SelectField
          label="Derivative shown"
          caption="Show"
          field="derivative"
          choices={DERIVATIVES}
          help="Which derivative the plots and the values are of."
          {...bind(cell, edit, 'derivative')}
        />
      </Conditions>
      <Messages field="" />
      <Findings answer={answer} />
      <div className="pair">
        <LineFigure title="The fit" caption={caption} plot={curves} stale={stale} />
        <LineFigure
          title="Decay of the coefficients"
          caption={
            <>
              Decay of the coefficients <small>without zeros</small>
            </>
          }
          plot={decay}
          stale={stale}
        />
      </div>
      <FitDetails cell={cell} edit={edit} answer={answer} />
      <Published cell={cell} />
    </>
  );
}

export const fit: CellView<FitCell> = {
  title: 'Fit',
  purpose: 'Expand a function in orthogonal polynomials, or fit a table by least squares',
  specialist: true,
  View: FitView,
};
