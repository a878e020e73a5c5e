export type RecurrenceTasks = Record<never, never>;
