/** How a run is judged, after Gonnet (2009, section 6.5). */
import type { PublishedMethod } from './published/names';
import type { IntegrationStatus } from './status';

/**
 * `correct`: within the tolerance, or saying so where the integral diverges. Otherwise `warned` if the run
 * reports a failure or an estimate above the tolerance, and else `silent`. `unknown`: there is no true value to judge by.
 */
export type Score = 'correct' | 'warned' | 'silent' | 'unknown';

/** Sizes are logarithms to one base, since a tolerance may lie below the range of doubles. */
export interface Evidence {
  method: 'auto' | PublishedMethod;
  status: IntegrationStatus;
  /** Infinity where the run has no value. */
  error: number | 'divergent' | 'unknown';
  estimate: number;
  allowed: number;
}

/** Gander and Gautschi's routines return no estimate. The one that we add for them cannot count as their warning. */
export const publishesEstimate = (method: Evidence['method']): boolean => method !== 'simpson' && method !== 'lobatto';

export function scoreOf({ method, status, error, estimate, allowed }: Evidence): Score {
  if (error === 'unknown') return 'unknown';
  if (error === 'divergent') return status === 'converged' ? 'silent' : status === 'divergent' ? 'correct' : 'warned';
  if (error <= allowed) return 'correct';
  return status !== 'converged' || (publishesEstimate(method) && estimate > allowed) ? 'warned' : 'silent';
}
