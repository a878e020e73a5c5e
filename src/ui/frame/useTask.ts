/** How a cell computes. Progress, Cancel and the messages at its fields all follow from these hooks. */
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import type { Notice, SuccessOf, Task } from '../../numerics/tasks/contract';
import { keyOf } from '../../workers';
import { pool } from '../state/pool';
import { errors, type Message, type Report, warnings } from './activity';
import { useCell } from './context';
import { useReport } from './useReport';
import { type Solved, Watch, type WatchState } from './Watch';

export interface Answer<T extends Task, C = undefined> {
  /** The last success, which may belong to an earlier task. */
  solved?: Solved<T, C>;
  value?: SuccessOf<T>;
  failure?: Notice;
  /** Whether the task as it is now has been answered, with a value or a failure, or cancelled. */
  settled: boolean;
  /** Whether `value` is the answer to the task as it is now. */
  current: boolean;
  /** Whether to dim `value`. In a drag it is always a moment old, and that does not count. */
  stale: boolean;
}

interface Options<C> {
  context?: C;
  /** Asks ahead of the cell's other tasks, for what the eye follows in a drag. */
  urgent?: boolean;
  /** Sends a notice to another field, rewords it, or drops it. */
  redirect?(notice: Notice, id: string): Notice | undefined;
}

/** Keeps each of `tasks` answered. A missing task keeps its last value, stale. */
export function useTasks<T extends Task, C = undefined>(
  tasks: Record<string, T | undefined>,
  { context, urgent, redirect = (notice) => notice }: Options<C> = {},
): Record<string, Answer<T, C>> {
  const { moving, pacer } = useCell();
  const watches = useRef(new Map<string, Watch<T, C>>()).current;
  const [states, setStates] = useState(new Map<string, WatchState<T, C>>());

  const follow = useEffectEvent(() => {
    for (const [id, watch] of watches) if (!Object.hasOwn(tasks, id)) watch.want(undefined, context as C);
    for (const [id, task] of Object.entries(tasks)) {
      const update = (change: WatchState<T, C>): void =>
        setStates((states) => new Map(states).set(id, { ...states.get(id), ...change }));
      if (!watches.has(id)) watches.set(id, new Watch(pool.lane(), pacer, update));
      watches.get(id)!.want(task, context as C);
    }
  });
  const tasksKey = keyOf(tasks);
  useLayoutEffect(() => (urgent ? follow() : undefined), [tasksKey, urgent]);
  useEffect(() => follow(), [tasksKey]);
  useEffect(
    () => () => {
      watches.forEach((watch) => watch.dispose());
      watches.clear();
    },
    [watches],
  );

  const messages: Message[] = [];
  const busy: string[] = [];
  const cancelled: string[] = [];
  const answers = Object.entries(tasks).map(([id, task]): [string, Answer<T, C>] => {
    const { settled, solved, progress, ...state } = states.get(id) ?? {};
    const isSettled = task !== undefined && settled === keyOf(task);
    if (task && !isSettled) busy.push(id);
    if (isSettled && state.cancelled) cancelled.push(id);
    // A failure stands until the next answer, so that it does not flicker; but not through long work.
    const failure = task && !progress ? state.failure : undefined;
    const usable = task !== undefined && solved !== undefined && !state.failure && !state.cancelled;
    const redirected = (notices: Notice[]): Notice[] => notices.flatMap((notice) => redirect(notice, id) ?? []);
    if (failure) messages.push(...errors(redirected([failure])));
    if (usable) messages.push(...warnings(redirected(solved.value.warnings)));
    const current = usable && isSettled;
    return [
      id,
      { solved, value: solved?.value, failure, settled: isSettled, current, stale: !(current || (usable && moving)) },
    ];
  });

  const open = busy.length > 0 ? busy : cancelled;
  const work: Report['work'] = {
    state: busy.length > 0 ? 'busy' : 'cancelled',
    tasks: open,
    progress: busy.map((id) => states.get(id)?.progress).find(Boolean),
    cancel: () => open.forEach((id) => watches.get(id)?.cancel()),
    resume: () => open.forEach((id) => watches.get(id)?.resume()),
  };
  useReport({ messages, work: open.length > 0 ? work : undefined });

  return Object.fromEntries(answers);
}

export function useTask<T extends Task, C = undefined>(task: T | undefined, options?: Options<C>): Answer<T, C> {
  return useTasks({ task }, options).task;
}

/** For a task that only serves a picture, when another task of the cell reports the same troubles. */
export const QUIET = { redirect: (): undefined => undefined };

/** The quick form of a task while something moves, unless the full answer is at hand already. */
export function quickWhile<T extends Task>(
  moving: boolean,
  task: T | undefined,
  quicken: (task: T) => T,
): T | undefined {
  return task && moving && !pool.peek(task) ? quicken(task) : task;
}
