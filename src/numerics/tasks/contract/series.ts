export type SeriesTasks = Record<never, never>;
