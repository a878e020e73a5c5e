/** Sizes past which a task is refused at once, before anything large is allocated. */
export const LIMITS = {
  /** Nodes of a rule, or recurrence coefficients of each kind. */
  n: 5000,
  /** Nodes of the Gauss rule of a classical weight, in doubles. */
  classicalN: 1_000_000,
  digits: 1000,
  formulaLength: 10_000,
  formulaDepth: 100,
  /** Measures may hold each other this deep. */
  measureDepth: 10,
  /** Poles, counted with orders and conjugates. */
  poles: 10_000,
  tableRows: 1_000_000,
  /** The degree up to which polynomials are drawn, and the number of rules on one convergence curve. */
  plottedDegree: 200,
  /** The degree up to which methods are compared. */
  comparedDegree: 400,
  /** The degree up to which polynomials are written out, or checked for orthogonality. */
  writtenDegree: 40,
  /** The order of a polynomial's derivative. */
  derivatives: 10,
  /** Random integrals from one family. */
  draws: 10_000,
  expansionDegree: 1000,
  /** The degree of a least-squares fit. */
  fitDegree: 200,
  constraints: 30,
  /** Equally spaced points at which a formula is fitted. */
  samples: 10_000,
  knots: 60,
  /** Steps of Lanczos's method on a matrix. */
  matrixSteps: 100,
  /** The index from which a minimal solution is computed backwards. */
  startIndex: 1_000_000,
} as const;
