import { type ReactNode, useMemo } from 'react';
import { type ConditioningCell, conditioningTask, METHODS } from '../../../notebook/cells/conditioning';
import type { ConditioningResult, RecurrenceMethod } from '../../../numerics/tasks/contract';
import { CountField } from '../../fields/CountField';
import { MeasureField } from '../../fields/MeasureField';
import { WorkingPrecisionField } from '../../fields/PrecisionField';
import { useCell } from '../../frame/context';
import { useTask } from '../../frame/useTask';
import { type Column, indexColumn } from '../../numbers/columns';
import { LineFigure } from '../../plots/LineFigure';
import type { Lines } from '../../plots/lines';
import { Indexed } from '../../results/Indexed';
import { MethodLine } from '../../results/MethodLine';
import { METHOD_TITLES } from '../../results/methods';
import { bind, type CellView, type ViewProps } from '../view';

const HOW: Record<RecurrenceMethod, string> = {
  lanczos: 'Rotates a discretization of the measure into the Jacobi matrix.',
  chebyshev: 'Chebyshev’s algorithm on the integrals of the powers of t.',
  'modified-chebyshev': 'The same on the integrals of other orthogonal polynomials.',
  stieltjes: 'Inner products on a discretization, one degree after another.',
};

const NO_CURE = 'That helps only if they suit the measure, and on an infinite range there may be none that do.';

function digitLines({ curves, workingDigits }: ConditioningResult): Lines {
  return {
    x: { title: '<i>k</i>', type: 'count' },
    y: { title: 'correct digits', range: [-0.04 * workingDigits, 1.12 * workingDigits] },
    lines: curves.map(({ method, digits }) => ({
      name: METHOD_TITLES[method],
      x: [...digits.keys()],
      y: digits.map((count) => Number(count.toFixed(1))),
      style: METHODS.indexOf(method),
      mode: 'lines+markers',
    })),
    levels: [{ at: workingDigits, name: 'working precision', side: 'above' }],
    legend: false,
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

const isLost = (count: number): boolean => count < 1;

function verdictOf(digits: number[]): string {
  const lost = digits.findIndex(isLost);
  const least = Math.floor(Math.min(...digits));
  return lost >= 0 ? `no digit left at k\u00a0=\u00a0${lost}` : `${least} ${least === 1 ? 'digit' : 'digits'} or more`;
}

function ConditioningView({ cell, edit }: ViewProps<ConditioningCell>): ReactNode {
  const { value, stale } = useTask(conditioningTask(cell, useCell().scope));
  const plot = useMemo(() => value && digitLines(value), [value]);
  const choose = (method: RecurrenceMethod, chosen: boolean): void =>
    edit(
      (draft) =>
        (draft.methods = METHODS.filter((other) => (other === method ? chosen : draft.methods.includes(other)))),
    );
  const caption = (
    <>
      Correct digits against <var>k</var>{' '}
      <small>
        the worse of <Indexed letter="α" index="k" /> and <Indexed letter="β" index="k" />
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
        <LineFigure
          plot={plot}
          title="Correct digits against k"
          caption={caption}
          stale={stale}
          table={() => (value ? digitColumns(value) : [])}
        />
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
                {chosen && method === 'modified-chebyshev' && curve?.digits.some(isLost) && ` ${NO_CURE}`}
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
