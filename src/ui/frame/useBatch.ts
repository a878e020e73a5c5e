/** How a cell computes many small tasks: across the pool, with one progress bar and one Cancel button. */
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Notice, Result, SuccessOf, Task } from '../../numerics/tasks/contract';
import { keyOf } from '../../workers';
import { pool } from '../state/pool';
import { errors, warnings } from './activity';
import { useReport } from './useReport';

/** More lanes than this would only queue, and hold other cells up for longer. */
const LANES = Math.min(navigator.hardwareConcurrency || 2, 4);
/** Results are shown in bunches, and the more rarely the more there are, since each showing counts them all again. */
const SHOW_MS = { least: 250, perResult: 2 };

export interface Batch<I extends { task: Task }> {
  /** The items that have been answered, in their order. While `stale`, they are those of an earlier list. */
  done: { item: I; value: SuccessOf<I['task']> }[];
  complete: boolean;
  stale: boolean;
}

interface State<I extends { task: Task }> extends Pick<Batch<I>, 'done' | 'complete'> {
  key?: string;
  failure?: Notice;
}

/** Answers the task of each item, in order. The first failure ends the batch. */
export function useBatch<I extends { task: Task }>(items: I[] | undefined, stage: string): Batch<I> {
  const key = useMemo(() => items && keyOf(items.map(({ task }) => task)), [items]);
  const [state, setState] = useState<State<I>>({ done: [], complete: false });
  const [cancelled, setCancelled] = useState<string>();
  const running = key !== undefined && cancelled !== key;

  const start = useEffectEvent((): (() => void) => {
    const wanted = items ?? [];
    const results: (Result | undefined)[] = [];
    const lanes = Array.from({ length: LANES }, () => pool.lane());
    let [next, stopped] = [0, false];
    let timer: number | undefined;
    let failure: Notice | undefined;

    function show(complete: boolean): void {
      clearTimeout(timer);
      timer = undefined;
      const done = wanted.flatMap((item, index) =>
        results[index]?.ok ? [{ item, value: results[index] as SuccessOf<I['task']> }] : [],
      );
      setState((before) => ({ key, done: failure ? before.done : done, complete, failure }));
    }

    const working = lanes.map(async (lane) => {
      while (next < wanted.length && !stopped && !failure) {
        const index = next++;
        const outcome = await lane.submit(wanted[index].task);
        if (typeof outcome === 'string' || stopped) return;
        results[index] = outcome;
        if (!outcome.ok) failure ??= outcome.error;
        timer ??= window.setTimeout(show, SHOW_MS.least + SHOW_MS.perResult * index, false);
      }
    });
    void Promise.all(working).then(() => stopped || show(true));
    return () => {
      stopped = true;
      clearTimeout(timer);
      lanes.forEach((lane) => lane.dispose());
    };
  });
  useEffect(() => (running ? start() : undefined), [key, running]);

  const current = key !== undefined && state.key === key;
  const failure = current ? state.failure : undefined;
  const finished = current && (state.complete || failure !== undefined);
  const progress = { stage, fraction: current ? state.done.length / items!.length : 0 };
  const work = { tasks: [stage], progress, cancel: () => setCancelled(key), resume: () => setCancelled(undefined) };
  useReport({
    messages: failure ? errors([failure]) : warnings(current ? (state.done[0]?.value.warnings ?? []) : []),
    work: key === undefined || finished ? undefined : { ...work, state: running ? 'busy' : 'cancelled' },
  });
  return { done: state.done, complete: finished && !failure, stale: !current || failure !== undefined };
}
