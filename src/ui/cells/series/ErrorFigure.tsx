import { type ReactNode, useMemo } from 'react';
import type { Approximation } from '../../../numerics/tasks/contract';
import { type Column, indexColumn } from '../../numbers/columns';
import { LineFigure } from '../../plots/LineFigure';
import type { Lines } from '../../plots/lines';
import { fromLog10 } from '../../plots/logAxis';

export interface ErrorCurve {
  name: string;
  style: number;
  steps: Approximation[];
}

export interface Errors {
  curves: ErrorCurve[];
  roundingLevel: number;
  correctDigits: number;
}

function columnsOf({ curves, correctDigits }: Errors): Column[] {
  const most = Math.max(0, ...curves.map(({ steps }) => steps.at(-1)?.n ?? 0));
  const columns = curves.flatMap(({ name, steps }): Column[] => {
    const rows = Array.from({ length: most }, (_, row) => steps.find(({ n }) => n === row + 1));
    return [
      { name, values: rows.map((step) => step?.value), right: correctDigits },
      { name: 'error', values: rows.map((step) => step && fromLog10(step.log10Error, 3)), scientific: true },
    ];
  });
  return [indexColumn('n', <var>n</var>, most, 1), ...columns];
}

function linesOf({ curves, roundingLevel }: Errors, against: string): Lines {
  return {
    x: { title: against, type: 'count' },
    y: { title: 'relative error', type: 'log10' },
    lines: curves.map(({ name, style, steps }) => ({
      name,
      style,
      x: steps.map(({ n }) => n),
      y: steps.map(({ log10Error }) => log10Error),
      mode: 'lines+markers',
    })),
    levels: [{ at: roundingLevel, name: 'rounding level' }],
    legend: false,
  };
}

interface Props {
  /** Memoize it. */
  errors: Errors | undefined;
  /** The title of the horizontal axis. */
  against: string;
  stale: boolean;
}

/** The errors of several methods against n. Its table has their sums too. The methods are named beside it. */
export function ErrorFigure({ errors, against, stale }: Props): ReactNode {
  const plot = useMemo(() => errors && linesOf(errors, against), [errors, against]);
  const caption = (
    <>
      Errors of the sums against <var>n</var>
    </>
  );
  return (
    <LineFigure
      title="Errors of the sums against n"
      {...{ caption, plot, stale }}
      table={() => (errors ? columnsOf(errors) : [])}
    />
  );
}
