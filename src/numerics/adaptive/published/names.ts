export const PUBLISHED_METHODS = [
  'simpson',
  'lobatto',
  'gauss-kronrod',
  'gauss-kronrod-extrapolated',
  'gonnet-update',
  'gonnet-doubly-adaptive',
  'gonnet-refined',
  'tanh-sinh',
] as const;

export type PublishedMethod = (typeof PUBLISHED_METHODS)[number];
