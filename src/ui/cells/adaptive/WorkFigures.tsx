/** What each method spends as the tolerance tightens, and what it gets for that. */
import { type ReactNode, useMemo } from 'react';
import { judge, type Judgement, type Run, type Truth } from '../../../notebook/cells/adaptive/judgement';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { log10Size } from '../../../notebook/rules/reference';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';
import { useTasks } from '../../frame/useTask';
import type { Column } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { drawLines, type Line } from '../../plots/lines';
import { fromLog10 } from '../../plots/logAxis';
import { type Draw, Plot } from '../../plots/Plot';
import { redirect, type Runs } from './useRuns';

/** Sizes are log10. The error is relative, unless the integral is 0. */
interface Step {
  method: IntegrationMethod;
  tolerance: number;
  evaluations: number;
  error: number | null;
  judgement: Judgement;
}

function stepOf(method: IntegrationMethod, run: Run, truth: Truth): Step {
  const judgement = judge(method, run, truth);
  const size = typeof truth === 'object' ? log10Size(truth.value) : 0;
  const error = (judgement.error ?? NaN) - (Number.isFinite(size) ? size : 0);
  return {
    method,
    tolerance: log10Size(run.tolerance),
    evaluations: run.evaluations,
    error: Number.isFinite(error) ? error : null,
    judgement,
  };
}

const RINGS = [
  { score: 'silent', name: 'silently wrong', symbol: 'circle-open' },
  { score: 'warned', name: 'wrong, with a warning', symbol: 'x-thin-open' },
] as const;

function drawSteps(steps: Step[], title: string, heightOf: (step: Step) => number | null, diagonal: boolean): Draw {
  const points = (some: Step[]): Pick<Line, 'x' | 'y'> => ({
    x: some.map(({ tolerance }) => tolerance),
    y: some.map(heightOf),
  });
  const lines = [...new Set(steps.map(({ method }) => method))].map((method): Line => {
    const { title, style, dash } = METHODS[method];
    return {
      name: title,
      style,
      dash,
      mode: 'lines+markers',
      ...points(steps.filter((step) => step.method === method)),
    };
  });
  const [tightest, loosest] = [Math.min, Math.max].map((pick) => pick(...steps.map(({ tolerance }) => tolerance)));
  const draw = drawLines({
    x: { title: 'tolerance', type: 'log10' },
    y: { title, type: 'log10' },
    lines,
    legend: true,
  });
  return (palette) => {
    const { data, layout } = draw(palette);
    const rings = RINGS.flatMap(({ score, name, symbol }) => {
      const some = steps.filter(({ judgement }) => judgement.score === score);
      const marker = { symbol, size: 14, color: palette.ink, line: { width: 1.2 } };
      return some.length > 0
        ? [{ ...points(some), name, mode: 'markers' as const, cliponaxis: false, marker, hoverinfo: 'skip' as const }]
        : [];
    });
    const line = { color: palette.faint, width: 1, dash: 'dash' as const };
    const margin = 0.03 * (loosest - tightest) || 1;
    return {
      data: [...data, ...rings],
      layout: {
        ...layout,
        xaxis: { ...layout.xaxis, range: [loosest + margin, tightest - margin] },
        shapes: diagonal
          ? [{ type: 'line', layer: 'below', x0: loosest, y0: loosest, x1: tightest, y1: tightest, line }]
          : [],
      },
    };
  };
}

const stepColumns = (steps: Step[]): Column[] => [
  { name: 'method', verbatim: true, values: steps.map(({ method }) => METHODS[method].title) },
  { name: 'tolerance', scientific: true, values: steps.map(({ tolerance }) => fromLog10(tolerance, 1)) },
  { name: 'evaluations', verbatim: true, values: steps.map(({ evaluations }) => evaluations) },
  { name: 'error', scientific: true, values: steps.map(({ error }) => (error === null ? null : fromLog10(error, 2))) },
  { name: 'score', verbatim: true, values: steps.map(({ judgement }) => judgement.score) },
];

export function WorkFigures({ tasks, truthFor }: Pick<Runs, 'tasks' | 'truthFor'>): ReactNode {
  const answers = Object.entries(useTasks(tasks.work, { context: tasks.truth, redirect }));
  const content = JSON.stringify(
    answers.flatMap(([method, { solved, current, failure }]) => {
      if (!solved || failure) return [];
      const truth = truthFor(current ? tasks.truth : solved.context) ?? 'unknown';
      return solved.value.runs.map((run) => stepOf(method as IntegrationMethod, run, truth));
    }),
  );
  const { steps, work, errors } = useMemo(() => {
    const steps = JSON.parse(content) as Step[];
    if (steps.length === 0) return { steps };
    const work = drawSteps(steps, 'evaluations', ({ evaluations }) => Math.log10(Math.max(1, evaluations)), false);
    return { steps, work, errors: drawSteps(steps, 'true relative error', ({ error }) => error, true) };
  }, [content]);
  const stale = steps.length === 0 || answers.some(([, answer]) => answer.stale && !answer.failure);
  const table = (): Column[] => stepColumns(steps);
  const caption = (
    <>
      Error against tolerance <small>above the dashed line it is missed</small>
    </>
  );
  return (
    <div className="pair work-figures">
      <Figure title="Work against tolerance" stale={stale} table={table}>
        <Plot draw={work} />
      </Figure>
      <Figure title="Error against tolerance" caption={caption} stale={stale} table={table}>
        <Plot draw={errors} />
      </Figure>
    </div>
  );
}
