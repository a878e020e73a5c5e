import { type ReactNode, useMemo } from 'react';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { countBy } from '../../../notebook/cells/adaptive/tree';
import type { Panel } from '../../../numerics/tasks/contract';
import { type Column, indexColumn, PLOTTED_DIGITS } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { Plot } from '../../plots/Plot';
import { counted } from './counts';
import type { Curve } from './integrandPlot';
import { TraceLayer } from './TraceLayer';
import { drawRun, type RunPicture } from './tracePlot';
import type { JudgedRun } from './useRuns';
import type { Zoom } from './useZoom';

function panelColumns(panels: readonly Panel[]): Column[] {
  const column = (name: string, of: (panel: Panel) => number | string | null, style?: Partial<Column>): Column => ({
    name,
    values: panels.map(of),
    ...style,
  });
  return [
    indexColumn('panel', 'panel', panels.length, 1),
    column('depth', ({ depth }) => depth, { verbatim: true }),
    column('from', ({ from }) => from ?? '-inf'),
    column('to', ({ to }) => to ?? 'inf'),
    column('value', ({ value }) => value, { shown: PLOTTED_DIGITS }),
    column('estimate', ({ errorEstimate }) => errorEstimate, { shown: 2, scientific: true }),
  ];
}

interface Props {
  judged: JudgedRun;
  curve: Curve | undefined;
  zoom: Zoom;
  /** The evaluations so far; Infinity at the end. */
  clock: number;
  selected: number | undefined;
  onSelect(index: number | undefined): void;
}

export function RunFigure({ judged, curve, zoom, clock, selected, onSelect }: Props): ReactNode {
  const {
    method,
    run,
    panels,
    stale,
    judgement: { allowed },
  } = judged;
  const { title, style } = METHODS[method];
  const { chart } = zoom;
  const count = countBy(panels, clock);
  const picture = useMemo<RunPicture>(
    () => ({ chart, curve, panels, count, allowed, style, selected }),
    [chart, curve, panels, count, allowed, style, selected],
  );
  const draw = useMemo(() => drawRun(picture), [picture]);
  const depth = Math.max(0, ...panels.map((panel) => panel.depth));
  const whole = `${run.trace?.complete ? '' : 'the first '}${counted(count, 'panel')}, ${depth} deep`;
  const progress = count < panels.length ? `${counted(count, 'panel')} so far` : whole;
  const caption = (
    <>
      <span>{title}</span> <small>{progress}</small>
    </>
  );
  return (
    <Figure
      title={`Panels of ${title}`}
      caption={caption}
      stale={stale}
      table={() => panelColumns(panels.slice(0, count))}
    >
      <Plot draw={draw} />
      <TraceLayer label={`Tree of ${title}`} {...{ picture, zoom, onSelect }} />
    </Figure>
  );
}
