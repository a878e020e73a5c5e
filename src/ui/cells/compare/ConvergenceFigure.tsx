import { type ReactNode, useMemo } from 'react';
import type { Floor } from '../../../notebook/cells/compare/accuracy';
import { useCell } from '../../frame/context';
import type { Column } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { fromLog10 } from '../../plots/logAxis';
import { Plot } from '../../plots/Plot';
import { useHeld } from '../../widgets/useHeld';
import { type Curve, drawConvergence, errorRange } from './convergencePlot';
import { byCost, costColumn } from './costs';
import type { Prediction } from './usePredictions';
import type { Race, Runner } from './useRace';

function curveOf({ rule, curve, floor, failed }: Runner, predictions: Prediction[]): Curve {
  const steps = floor ? (curve?.steps ?? []) : [];
  return {
    label: rule.label,
    style: rule.style,
    failed,
    rate: predictions.find(({ id }) => id === rule.id)?.rate,
    points: steps.flatMap(({ n, evaluations, log10Error }) =>
      log10Error === undefined ? [] : { n, evaluations, log10Error: Math.max(log10Error, floor!.level) },
    ),
  };
}

function errorColumns(curves: Curve[], floor: Floor | undefined, length: number): Column[] {
  return curves.map(({ label, points }): Column => {
    const values = byCost(points, length).map((point) => {
      const error = point?.log10Error;
      if (error === undefined) return undefined;
      return floor && error <= floor.level ? `below ${fromLog10(floor.level, 1)}` : fromLog10(error, 3);
    });
    return { name: label, values, scientific: true };
  });
}

interface Props extends Pick<Race, 'runners' | 'unjudged' | 'measured' | 'unit'> {
  predictions: Prediction[];
  /** Controls for the caption. */
  tools: ReactNode;
  n: number | undefined;
}

export function ConvergenceFigure({ runners, unjudged, measured, unit, predictions, tools, n }: Props): ReactNode {
  const curves = useHeld(runners.map((runner) => curveOf(runner, predictions)));
  const floors = runners.flatMap(({ floor, failed }) => (floor && !failed ? floor : []));
  // In a drag at high precision only some curves are drafts. Theirs is the level to mark.
  const floor = useHeld(floors.sort((a, b) => b.level - a.level)[0] as Floor | undefined);
  const range = useHeld(errorRange(curves, floor), useCell().moving || runners.some(({ draft }) => draft));
  const last = Math.max(0, ...curves.map(({ points }) => points.at(-1)?.evaluations ?? 0));
  const length = last && Math.max(last, n ?? 0);
  const draw = useMemo(
    () => (length > 0 ? drawConvergence({ curves, floor, range, n, length, measured, unit }) : undefined),
    [curves, floor, range, n, length, measured, unit],
  );

  const heading = measured === 'absolute' ? 'Absolute error' : 'Relative error';
  return (
    <Figure
      title={`${heading} against ${unit === 'node' ? 'n' : 'cost'}`}
      tools={tools}
      caption={
        <>
          {heading} against {unit === 'node' ? <var>n</var> : 'cost'}
        </>
      }
      stale={length === 0 ? !unjudged : runners.some(({ stale, failed }) => stale && !failed)}
      outdated={runners.some(({ failed, curve }) => failed && curve !== undefined)}
      table={() => [costColumn(unit, length), ...errorColumns(curves, floor, length)]}
    >
      <div className="figure-plot" hidden={length === 0}>
        <Plot draw={draw} />
      </div>
      {length === 0 && unjudged && (
        <p className="remark no-errors">Without the integral’s value there are no errors to draw.</p>
      )}
    </Figure>
  );
}
