/** Lies over a run's plot. A click selects a panel, a drag zooms to a stretch, and the keys walk the tree. */
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { type Direction, neighbour, overlaps, spanOf } from '../../../notebook/cells/adaptive/tree';
import type { Span } from '../../../numerics/tasks/contract';
import { usePalette } from '../../plots/palette';
import { marginOf, rowsOf, type RunPicture, sharesOf, TREE_SHARE } from './tracePlot';
import type { Zoom } from './useZoom';

/** A press that moves less than this share of the plot is a click. */
const DRAG_SHARE = 0.015;
const KEYS: Record<string, Direction | undefined> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

/** In the tree, the nearest panel of the row under the pointer or of one above it. Over the curve, the deepest. */
function panelAt(picture: RunPicture, x: number, y: number): number | undefined {
  const { chart, panels, count } = picture;
  const { first, rows } = rowsOf(picture);
  const row = y > 1 - TREE_SHARE ? first + Math.floor(((y - 1 + TREE_SHARE) / TREE_SHARE) * rows) : Infinity;
  let [found, best]: [number | undefined, number] = [undefined, -Infinity];
  panels.slice(0, count).forEach((panel, index) => {
    if (panel.depth > row || !overlaps(panel, [chart.from, chart.to])) return;
    const [left, right] = sharesOf(chart, panel);
    const miss = Math.max(0, left - x, x - right);
    const reach = panel.depth === row ? DRAG_SHARE : 0;
    if (miss <= reach && panel.depth - miss > best) [found, best] = [index, panel.depth - miss];
  });
  return found;
}

interface Props {
  label: string;
  picture: RunPicture;
  zoom: Zoom;
  onSelect(index: number | undefined): void;
}

export function TraceLayer({ label, picture, zoom, onSelect }: Props): ReactNode {
  const [brush, setBrush] = useState<Span>();
  const { chart, panels, count, selected } = picture;
  const { l, r, t, b } = marginOf(usePalette());

  function placeOf({ clientX, clientY, currentTarget }: PointerEvent): [x: number, y: number] {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return [Math.max(0, Math.min(1, (clientX - left) / width)), (clientY - top) / height];
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setBrush([placeOf(event)[0], placeOf(event)[0]]);
  }

  function onPointerUp(event: PointerEvent): void {
    if (!brush) return;
    const [x, y] = placeOf(event);
    if (Math.abs(x - brush[0]) < DRAG_SHARE) onSelect(panelAt(picture, x, y));
    else zoom.show([chart.place(Math.min(x, brush[0])), chart.place(Math.max(x, brush[0]))]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = KEYS[event.key];
    const current = selected !== undefined && selected < count ? selected : undefined;
    if (direction && count > 0)
      onSelect(current === undefined ? 0 : neighbour(panels.slice(0, count), current, direction));
    else if (event.key === 'Enter' && current !== undefined) zoom.show(spanOf(panels[current]));
    else if (event.key === 'Escape' && selected !== undefined) onSelect(undefined);
    else return;
    event.preventDefault();
  }

  const dragged = brush && Math.abs(brush[1] - brush[0]) >= DRAG_SHARE;
  return (
    <div
      className="trace-layer"
      style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}
      role="application"
      tabIndex={0}
      aria-label={label}
      aria-description="The arrow keys walk the tree of panels, and Enter zooms to one."
      onPointerDown={onPointerDown}
      onPointerMove={(event) => brush && setBrush([brush[0], placeOf(event)[0]])}
      onPointerUp={onPointerUp}
      onLostPointerCapture={() => setBrush(undefined)}
      onKeyDown={onKeyDown}
    >
      {dragged && (
        <div
          className="trace-brush"
          style={{ left: `${100 * Math.min(...brush)}%`, right: `${100 * (1 - Math.max(...brush))}%` }}
        />
      )}
    </div>
  );
}
