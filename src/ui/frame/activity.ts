/** What the parts of one cell tell each other: which messages there are, who shows them, and what is still computing. */
import { createStore, type StoreApi } from 'zustand';
import type { Notice, Progress } from '../../numerics/tasks/contract';

export interface Message extends Notice {
  severity: 'error' | 'warning';
}

export interface Report {
  messages: Message[];
  work?: { state: 'busy' | 'cancelled'; tasks: string[]; progress?: Progress; cancel?(): void; resume?(): void };
}

export interface Activity {
  reports: Record<string, Report>;
  /** The field that each mounted claimant shows messages for. */
  claims: Record<string, string>;
}

export type ActivityStore = StoreApi<Activity>;

export const createActivity = (): ActivityStore => createStore<Activity>(() => ({ reports: {}, claims: {} }));

export const isBusy = ({ reports }: Activity): boolean =>
  Object.values(reports).some(({ work }) => work?.state === 'busy');

/** Adds an entry, and gives the function that takes it out again. */
export function enter<K extends keyof Activity>(
  store: ActivityStore,
  table: K,
  id: string,
  entry: Activity[K][string],
): () => void {
  store.setState((state) => ({ [table]: { ...state[table], [id]: entry } }));
  return () =>
    store.setState((state) => {
      const { [id]: _left, ...rest } = state[table];
      return { [table]: rest };
    });
}

export const errors = (notices: Notice[]): Message[] => notices.map((notice) => ({ ...notice, severity: 'error' }));
export const warnings = (notices: Notice[]): Message[] => notices.map((notice) => ({ ...notice, severity: 'warning' }));

const covers = (claim: string, field = ''): boolean => claim === '' || `${field}.`.startsWith(`${claim}.`);

/**
 * The messages to show at `field`. Each goes to the longest claim that its own field begins with, so one about a
 * folded field moves outwards instead of being lost. Without `field`: those that nobody claims.
 */
export function messagesAt({ reports, claims }: Activity, field: string | undefined): Message[] {
  const longestFirst = Object.values(claims).sort((a, b) => b.length - a.length);
  const mine = Object.values(reports)
    .flatMap(({ messages }) => messages)
    .filter((message) => longestFirst.find((claim) => covers(claim, message.field)) === field);
  // Several tasks of a cell often fail for the same reason.
  return mine.filter(({ message }, index) => mine.findIndex((other) => other.message === message) === index);
}
