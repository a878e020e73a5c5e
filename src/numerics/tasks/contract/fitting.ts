export type FittingTasks = Record<never, never>;
