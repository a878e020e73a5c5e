import { type ReactNode, useMemo } from 'react';
import { type ConditioningCell, conditioningTask, METHODS } from '../../../notebook/cells/conditioning';
import type { ConditioningResult, RecurrenceMethod } from '../../../numerics/tasks/contract';
import { CountField } from '../../fields/CountField';
import { MeasureField } from '../../fields/MeasureField';
import { WorkingPrecisionField } from '../../fields/PrecisionField';
import { useCell } from '../../frame/context';
import { useTask } from '../../frame/useTask';
import { type Column, indexColumn } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { levelMarks } from '../../plots/logAxis';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, countTicks, marker, seriesStyle } from '../../plots/style';
import { MethodLine } from '../../results/MethodLine';
import { METHOD_TITLES } from '../../results/methods';
import { bind, type CellView, type ViewProps } from '../view';

const HOW: Record<RecurrenceMethod, string> = {
  lanczos: 'Rotates a discretization of the measure into the Jacobi matrix.',
  chebyshev: 'Chebyshev’s algorithm on the integrals of the powers of t.',
  'modified-chebyshev': 'The same on the integrals of other orthogonal polynomials.',
  stieltjes: 'Inner products on a discretization, one degree after another.',
};

function drawDigits({ curves, workingDigits }: ConditioningResult): Draw {
  return (palette) => {
    const level = levelMarks(palette, workingDigits, 'working precision');
    return {
      data: curves.map(({ method, digits }) => ({
        y: digits,
        name: METHOD_TITLES[method],
        mode: 'lines+markers',
        line: { color: seriesStyle(palette, METHODS.indexOf(method)).color, width: 1.5 },
        marker: marker(palette, METHODS.indexOf(method), digits.length),
        hovertemplate: `${METHOD_TITLES[method]}, <i>k</i> = %{x}: %{y:.1f} digits<extra></extra>`,
      })),
      layout: {
        xaxis: axis(palette, '<i>k</i>', countTicks(curves[0].digits.length)),
        yaxis: axis(palette, 'correct digits', { range: [-0.04 * workingDigits, 1.12 * workingDigits] }),
        shapes: [level.line],
        annotations: [{ ...level.label, yanchor: 'bottom', yshift: 3 }],
      },
    };
  };
}

function digitColumns({ curves }: ConditioningResult): Column[] {
  return [
    indexColumn('k', <var>k</var>, curves[0].digits.length, 0),
    ...curves.map(({ method, digits }) => ({
      name: METHOD_TITLES[method],
      values: digits.map((count) => count.toFixed(1)),
    })),
  ];
}

function verdictOf(digits: number[]): string {
  const lost = digits.findIndex((count) => count < 1);
  const least = Math.floor(Math.min(...digits));
  return lost >= 0 ? `no digit left at k\u00a0=\u00a0${lost}` : `${least} ${least === 1 ? 'digit' : 'digits'} or more`;
}

function ConditioningView({ cell, edit }: ViewProps<ConditioningCell>): ReactNode {
  const { value, stale } = useTask(conditioningTask(cell, useCell().scope));
  const draw = useMemo(() => value && drawDigits(value), [value]);
  const choose = (method: RecurrenceMethod, chosen: boolean): void =>
    edit(
      (draft) =>
        (draft.methods = METHODS.filter((other) => (other === method ? chosen : draft.methods.includes(other)))),
    );
  const caption = (
    <>
      Correct digits against <var>k</var>{' '}
      <small>
        the worse of{' '}
        <var>
          α<sub>k</sub>
        </var>{' '}
        and{' '}
        <var>
          β<sub>k</sub>
        </var>
      </small>
    </>
  );
  return (
    <>
      <div className="row">
        <MeasureField
          label="Measure"
          field="measure"
          help="The Measure cell whose recurrence coefficients each method computes."
          {...bind(cell, edit, 'measure')}
        />
        <CountField
          label="n"
          caption={<var>n</var>}
          field="n"
          help="How many pairs of coefficients to compute: a whole number, or the name of a parameter."
          {...bind(cell, edit, 'n')}
        />
        <WorkingPrecisionField {...bind(cell, edit, 'workingDigits')} />
      </div>
      <div className="pair with-methods">
        <Figure
          title="Correct digits against k"
          caption={caption}
          stale={stale}
          table={() => (value ? digitColumns(value) : [])}
        >
          <Plot draw={draw} />
        </Figure>
        <div className="aside" role="group" aria-label="Methods">
          {METHODS.map((method, style) => {
            const chosen = cell.methods.includes(method);
            const curve = value?.curves.find((curve) => curve.method === method);
            return (
              <MethodLine
                key={method}
                title={METHOD_TITLES[method]}
                {...{ style, stale }}
                finding={chosen && curve && <b>{verdictOf(curve.digits)}</b>}
                choice={{ chosen, onChange: (checked) => choose(method, checked) }}
              >
                {HOW[method]}
              </MethodLine>
            );
          })}
          <p className="remark">
            {cell.methods.length === 0
              ? 'Choose a method to see its curve.'
              : 'Each runs in the working precision, and is measured against a more precise result.'}
          </p>
        </div>
      </div>
    </>
  );
}

export const conditioning: CellView<ConditioningCell> = {
  title: 'Conditioning',
  purpose: 'How many digits each method keeps at a fixed working precision',
  specialist: true,
  View: ConditioningView,
};
