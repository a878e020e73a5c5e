export type EstimatorTasks = Record<never, never>;
