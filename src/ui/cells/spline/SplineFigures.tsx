import { type ReactNode, useMemo } from 'react';
import type {
  SplineErrorsResult,
  SplineErrorsTask,
  SplineResult,
  SplineStatus,
  SplineTask,
} from '../../../numerics/tasks/contract';
import type { Answer } from '../../frame/useTask';
import { type Column, digitsInRange, indexColumn, rightAgainstLargest, rightInRange } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { LineFigure } from '../../plots/LineFigure';
import type { Line, Lines } from '../../plots/lines';
import { Accuracy } from '../../results/Accuracy';
import { Indexed } from '../../results/Indexed';
import { Tabs } from '../../widgets/Tabs';
import { Tex } from '../../widgets/Tex';
import { decades, errorPlot, T_AXIS } from '../fit/fitPlots';

const REASONS: Record<SplineStatus, string> = {
  exists: '',
  'knot-outside': 'a knot is outside the range',
  'complex-knots': 'knots are complex',
  breakdown: 'the signed measure breaks down',
};

function splinePlot({ curve }: SplineResult): Lines | undefined {
  if (!curve) return undefined;
  const lines: Line[] = [
    { name: 'f', x: curve.t, y: curve.f, style: 'ink' },
    { name: 'spline', x: curve.t, y: curve.p, style: 0 },
    { name: 'knots', x: curve.knots.t, y: curve.knots.values, style: 1, mode: 'markers' },
  ];
  return { x: T_AXIS, y: { title: '<i>s</i>(<i>t</i>)' }, lines };
}

function errorsPlot({ rows }: SplineErrorsResult): Lines {
  const y = rows.map(({ largestError }) => (largestError ? Math.log10(largestError) : null));
  return {
    x: { title: 'number of knots <i>n</i>', type: 'count', range: [0.5, rows.length + 0.5] },
    y: { title: 'largest error', type: 'log10', range: decades(y) },
    lines: [{ name: 'largest error', x: rows.map(({ n }) => n), y, style: 0, mode: 'lines+markers' }],
    uprights: rows.filter(({ status }) => status !== 'exists').map(({ n }) => n),
  };
}

function errorColumns({ rows, correctDigits }: SplineErrorsResult): Column[] {
  return [
    indexColumn('n', <var>n</var>, rows.length, 1),
    {
      name: 'largest error',
      values: rows.map(({ largestError }) => largestError),
      shown: 3,
      scientific: true,
      right: correctDigits,
    },
    { name: 'why there is none', values: rows.map(({ status }) => REASONS[status]), verbatim: true },
  ];
}

function Gaps({ answer: { value, stale } }: { answer: Answer<SplineErrorsTask> }): ReactNode {
  const clauses = Object.entries(REASONS).flatMap(([reason, words]) => {
    const sizes = value?.rows.filter(({ status }) => status === reason).map(({ n }) => n) ?? [];
    return words && sizes.length > 0 ? `for n\u00a0=\u00a0${sizes.join(', ')} (${words})` : [];
  });
  return (
    clauses.length > 0 && (
      <p className="remark" data-stale={stale}>
        Dotted: no spline {clauses.join(', nor ')}.
      </p>
    )
  );
}

function knotColumns(result: SplineResult): Column[] {
  const { knots, coefficients } = result;
  return [
    indexColumn('v', <var>ν</var>, knots.length, 1),
    {
      name: 'knot',
      heading: <Indexed letter="t" index="ν" />,
      values: knots,
      right: rightAgainstLargest(knots, digitsInRange(result)),
    },
    {
      name: 'coefficient',
      heading: <Indexed letter="a" index="ν" />,
      values: coefficients,
      right: rightInRange(coefficients, result),
    },
  ];
}

function polynomialColumns(result: SplineResult): Column[] {
  const { polynomial = [] } = result;
  return [
    indexColumn('r', <var>r</var>, polynomial.length, 0),
    {
      name: 'derivative',
      heading: <Tex>{'p^{(r)}(b)'}</Tex>,
      values: polynomial,
      right: rightInRange(polynomial, result),
    },
  ];
}

function Knots({ answer: { solved, stale } }: { answer: Answer<SplineTask> }): ReactNode {
  if (!solved) return null;
  const { value, task } = solved;
  const term =
    task.degree === 0
      ? String.raw`H(t_\nu - t)`
      : String.raw`(t_\nu - t)_+${task.degree > 1 ? `^{${task.degree}}` : ''}`;
  const caption = (
    <>
      Knots and coefficients <Accuracy of={value} stale={stale} />
    </>
  );
  return (
    <>
      <p className="statement" data-stale={stale}>
        <Tex>{String.raw`s(t) = ${value.polynomial ? 'p(t) + ' : ''}\sum_{\nu=1}^{${task.n}} a_\nu\,${term}`}</Tex> has
        the first {value.moments} moments of <var>f</var>.
      </p>
      <div className={value.polynomial && (task.digits ?? 0) <= 20 ? 'pair' : 'stack'}>
        <Figure title="Knots and coefficients" caption={caption} stale={stale} table={() => knotColumns(value)} />
        {value.polynomial && (
          <Figure
            title="The polynomial part"
            caption={
              <>
                The polynomial part{' '}
                <small>
                  by its derivatives at the right end <var>b</var>
                </small>
              </>
            }
            stale={stale}
            table={() => polynomialColumns(value)}
          />
        )}
      </div>
    </>
  );
}

export function SplineFigures({
  answer,
  errors,
}: {
  answer: Answer<SplineTask>;
  errors: Answer<SplineErrorsTask>;
}): ReactNode {
  const { value, stale } = answer;
  const curves = useMemo(() => value && splinePlot(value), [value]);
  const difference = useMemo(() => value && errorPlot(value.curve, undefined, ['f', 's']), [value]);
  const byKnots = useMemo(() => errors.value && errorsPlot(errors.value), [errors.value]);
  const caption = (
    <>
      Error against <var>n</var> <small>on 100 equally spaced points</small>
    </>
  );
  return (
    <>
      <div className="pair">
        <LineFigure title="The spline" plot={curves} stale={stale} />
        <div>
          <LineFigure
            title="Error against n"
            caption={caption}
            plot={byKnots}
            stale={errors.stale}
            table={() => (errors.value ? errorColumns(errors.value) : [])}
          />
          <Gaps answer={errors} />
        </div>
      </div>
      <Tabs
        label="Details of the spline"
        tabs={{
          Knots: <Knots answer={answer} />,
          Error: <LineFigure title="The error" plot={difference} stale={stale} />,
        }}
      />
    </>
  );
}
