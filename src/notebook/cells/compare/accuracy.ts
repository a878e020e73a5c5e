/** What a convergence curve may honestly claim, given how good its reference is. */
import type { ConvergenceResult } from '../../../numerics/tasks/contract';

export interface Floor {
  /** log10 of the least relative error that can be told from zero. */
  level: number;
  cause: 'rounding' | 'reference';
}

export function floorOf(curve: ConvergenceResult, referenceDigits: number): Floor {
  return -referenceDigits > curve.roundingLevel
    ? { level: -referenceDigits, cause: 'reference' }
    : { level: curve.roundingLevel, cause: 'rounding' };
}

/** The relative error as a count of digits, to the nearest, and never more than the floor lets one see. */
export function rightDigits(log10Error: number, floor: Floor): number {
  return Math.max(0, Math.min(Math.round(-log10Error), Math.floor(-floor.level)));
}
