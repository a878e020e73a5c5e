/** The panels of a trace as a tree that can be searched and walked. */
import type { Panel, Span } from '../../../numerics/tasks/contract';

export const spanOf = ({ from, to }: Panel): Span => [from ?? -Infinity, to ?? Infinity];

export function overlaps(panel: Panel, [from, to]: Span): boolean {
  const span = spanOf(panel);
  return span[0] <= to && span[1] >= from;
}

/** Panels are in the order of their making, so those made within so many evaluations are the first of them. */
export function countBy(panels: readonly Panel[], evaluations: number): number {
  return panels.findLastIndex((panel) => panel.evaluations <= evaluations) + 1;
}

/** The counts of evaluations at which any of the runs makes a panel, ascending. */
export function checkpointsOf(traces: readonly (readonly Panel[])[]): number[] {
  return [...new Set(traces.flat().map(({ evaluations }) => evaluations))].sort((a, b) => a - b);
}

export type Direction = 'up' | 'down' | 'left' | 'right';

const worstFirst = (a: Panel, b: Panel): number => (b.errorEstimate ?? 0) - (a.errorEstimate ?? 0);

/** The parent, the child with the largest estimate, or the next panel of the same depth; else the panel itself. */
export function neighbour(panels: readonly Panel[], index: number, direction: Direction): number {
  const { parent, depth } = panels[index];
  if (direction === 'up') return parent ?? index;
  const among = (belongs: (panel: Panel) => boolean, order: (a: Panel, b: Panel) => number): number[] =>
    panels.flatMap((panel, place) => (belongs(panel) ? [place] : [])).sort((a, b) => order(panels[a], panels[b]));
  if (direction === 'down') return among((panel) => panel.parent === index, worstFirst)[0] ?? index;
  const row = among(
    (panel) => panel.depth === depth,
    (a, b) => spanOf(a)[0] - spanOf(b)[0] || 0,
  );
  return row[row.indexOf(index) + (direction === 'left' ? -1 : 1)] ?? index;
}

/** Where the runs dug deepest within a window: the middle of the narrowest panel, or its singular end. */
export function busiestPlace(traces: readonly (readonly Panel[])[], window: Span): number | undefined {
  let [place, narrowest]: [number | undefined, number] = [undefined, (window[1] - window[0]) / 2];
  for (const panel of traces.flat()) {
    const [from, to] = spanOf(panel);
    if (from < window[0] || to > window[1] || !(to - from < narrowest)) continue;
    [place, narrowest] = [from === window[0] ? from : to === window[1] ? to : from / 2 + to / 2, to - from];
  }
  return place;
}
