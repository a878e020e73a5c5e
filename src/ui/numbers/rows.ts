/** Which rows of a table are in view. */
import { useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect, useState } from 'react';

const ROW_HEIGHT = 25;
/** Up to so many rows, each is measured. That costs time in proportion to their number at every scroll. */
export const MOST_MEASURED_ROWS = 20_000;
/** Browsers cut off an element at 2^25 device pixels or so, and a million rows are taller than that on a sharp screen. */
const TALLEST = 10_000_000;
/** Enough to fill the tallest table. */
const WINDOW_ROWS = 24;

export interface Rows {
  rows: number[];
  /** The blank heights above and below them. */
  before: number;
  after: number;
  measure?: (row: Element | null) => void;
}

/** The rows at a scroll position, all of one height. Past `TALLEST`, they move faster than the scroll bar. */
export function evenRows(count: number, scrollTop: number, viewHeight: number): Rows {
  const height = Math.min(count * ROW_HEIGHT, TALLEST);
  // The heading takes up a row.
  const hidden = (all: number): number => all + ROW_HEIGHT - viewHeight;
  const top = Math.max(0, Math.min(scrollTop, hidden(height)));
  const passed = (top / hidden(height)) * hidden(count * ROW_HEIGHT);
  const first = Math.floor(passed / ROW_HEIGHT);
  const rows = Array.from({ length: Math.min(WINDOW_ROWS, count - first) }, (_, index) => first + index);
  const before = Math.max(0, top - (passed % ROW_HEIGHT));
  return { rows, before, after: Math.max(0, height - before - rows.length * ROW_HEIGHT) };
}

/** The scroll position at which `evenRows` begins with `row`, as nearly as whole pixels allow. */
export function scrollTopOf(row: number, count: number, viewHeight: number): number {
  const hidden = (all: number): number => all + ROW_HEIGHT - viewHeight;
  return Math.ceil((row * ROW_HEIGHT * hidden(Math.min(count * ROW_HEIGHT, TALLEST))) / hidden(count * ROW_HEIGHT));
}

export function useRows(scroller: RefObject<HTMLElement | null>, count: number): Rows {
  const isLong = count > MOST_MEASURED_ROWS;
  const virtualizer = useVirtualizer({
    count: isLong ? 0 : count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // Enough for a table of ordinary size to be there in full, to select or to search.
    overscan: 40,
    useFlushSync: false,
  });

  const [view, setView] = useState({ top: 0, height: 0 });
  useEffect(() => {
    const element = scroller.current!;
    const follow = (): void => setView({ top: element.scrollTop, height: element.clientHeight });
    if (!isLong) return;
    follow();
    element.addEventListener('scroll', follow);
    return () => element.removeEventListener('scroll', follow);
  }, [scroller, isLong]);

  if (isLong) return evenRows(count, view.top, view.height);
  const items = virtualizer.getVirtualItems();
  return {
    rows: items.map(({ index }) => index),
    before: items[0]?.start ?? 0,
    after: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
    measure: virtualizer.measureElement,
  };
}
