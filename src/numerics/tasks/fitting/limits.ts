/** Sizes past which a fit or a spline is refused at once. */
export const FIT_LIMITS = {
  expansionDegree: 1000,
  fitDegree: 200,
  constraints: 30,
  /** Equally spaced points at which a formula is taken. */
  samples: 10_000,
  knots: 60,
} as const;
