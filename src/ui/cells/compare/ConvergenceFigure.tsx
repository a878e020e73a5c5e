import { type ReactNode, useMemo } from 'react';
import type { Floor } from '../../../notebook/cells/compare/accuracy';
import { useCell } from '../../frame/context';
import { type Column, indexColumn } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { Plot } from '../../plots/Plot';
import { useHeld } from '../../widgets/useHeld';
import { type Curve, drawConvergence, errorRange, fromLog10 } from './convergencePlot';
import type { Race, Runner } from './useRace';

function curveOf({ rule, curve, floor, failed }: Runner): Curve {
  const steps = floor ? (curve?.steps ?? []) : [];
  return {
    label: rule.label,
    style: rule.style,
    failed,
    points: steps.flatMap(({ n, log10Error }) =>
      log10Error === undefined ? [] : { n, log10Error: Math.max(log10Error, floor!.level) },
    ),
  };
}

function errorColumns(curves: Curve[], floor: Floor | undefined, length: number): Column[] {
  const errors = curves.map(({ label, points }): Column => {
    const values = Array.from({ length }, (_, row) => {
      const error = points.find(({ n }) => n === row + 1)?.log10Error;
      if (error === undefined) return undefined;
      return floor && error <= floor.level ? `below ${fromLog10(floor.level, 1)}` : fromLog10(error, 3);
    });
    return { name: label, values, scientific: true };
  });
  return [indexColumn('n', <var>n</var>, length, 1), ...errors];
}

interface Props extends Pick<Race, 'runners' | 'measured'> {
  n: number | undefined;
}

export function ConvergenceFigure({ runners, measured, n }: Props): ReactNode {
  const curves = useHeld(runners.map(curveOf));
  const floors = runners.flatMap(({ floor, failed }) => (floor && !failed ? floor : []));
  // In a drag at high precision only some curves are drafts. Theirs is the level to mark.
  const floor = useHeld(floors.sort((a, b) => b.level - a.level)[0] as Floor | undefined);
  const range = useHeld(errorRange(curves, floor), useCell().moving || runners.some(({ draft }) => draft));
  const length = Math.max(0, ...curves.map(({ points }) => points.at(-1)?.n ?? 0));
  const draw = useMemo(
    () => (length > 0 ? drawConvergence({ curves, floor, range, n, length, measured }) : undefined),
    [curves, floor, range, n, length, measured],
  );

  const heading = measured === 'absolute' ? 'Absolute error' : 'Relative error';
  return (
    <Figure
      title={`${heading} against n`}
      caption={
        <>
          {heading} against <var>n</var>
        </>
      }
      stale={length === 0 || runners.some(({ stale, failed }) => stale && !failed)}
      table={() => errorColumns(curves, floor, length)}
    >
      <div className="figure-plot" hidden={length === 0}>
        <Plot draw={draw} />
      </div>
    </Figure>
  );
}
