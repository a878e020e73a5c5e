/** The first screen's cells come with the page. The views of the others come after it. */
import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';
import type { Cell } from '../../notebook/cells/registry';
import { isAnyCellBusy } from '../frame/cellElements';
import { useReport } from '../frame/useReport';
import { compare } from './compare/CompareView';
import { measure } from './measure/MeasureView';
import { parameter } from './parameter/ParameterView';
import type { VIEWS } from './registry';
import { unreadable } from './UnreadableView';
import type { CellView } from './view';

interface Views {
  /** Those that have come, in the order of the add menu. */
  views: Partial<typeof VIEWS>;
  others: 'awaited' | 'loaded' | 'failed';
}

export const useViews = create<Views>(() => ({ views: { parameter, measure, compare }, others: 'awaited' }));

let loading: Promise<void> | undefined;

/** A failure is final: a browser does not ask twice for a module, and the page has a notice that offers a reload. */
export function loadViews(): Promise<void> {
  return (loading ??= import('./registry').then(
    ({ VIEWS }) => useViews.setState({ views: VIEWS, others: 'loaded' }),
    () => useViews.setState({ others: 'failed' }),
  ));
}

/** How long the first screen is left to itself, and how often the page is then asked whether it has time. */
const UNASKED_MS = 3000;

function loadWhenIdle(): void {
  setTimeout(() => (isAnyCellBusy() ? loadWhenIdle() : void loadViews()), UNASKED_MS);
}

/** Settles when `cells` can be shown, and has the remaining views follow. */
export async function prepareViews(cells: readonly Cell[]): Promise<void> {
  if (cells.some(({ kind }) => !(kind in useViews.getState().views))) await loadViews();
  else loadWhenIdle();
}

function Awaited(): ReactNode {
  const failed = useViews(({ others }) => others === 'failed');
  const work = { state: 'busy' as const, tasks: [], progress: { stage: 'Loading' } };
  useReport({ messages: [], work: failed ? undefined : work });
  useEffect(() => void loadViews(), []);
  return failed && <p className="message error">This cell could not be loaded. What you typed is kept.</p>;
}

const awaited: CellView<Cell> = { title: 'Cell', purpose: 'Stands for a view that has not come yet', View: Awaited };

export function useCellView(cell: Cell): CellView<Cell> {
  return useViews(({ views }) => (cell.kind === 'unreadable' ? unreadable : (views[cell.kind] ?? awaited)));
}
