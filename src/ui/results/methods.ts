import type { RecurrenceMethod } from '../../numerics/tasks/contract';

/** What the page calls each way to the recurrence coefficients. */
export const METHOD_TITLES: Record<RecurrenceMethod, string> = {
  lanczos: 'Lanczos',
  chebyshev: 'ordinary moments',
  'modified-chebyshev': 'modified moments',
  stieltjes: 'Stieltjes',
};
