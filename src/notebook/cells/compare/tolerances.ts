/** What it costs to reach a tolerance. */
import type { ConvergenceStep } from '../../../numerics/tasks/contract';

const MOST_TOLERANCES = 9;
const STRIDES = [2, 4, 5, 10, 20, 50, 100];

/** Powers of ten, as their exponents, down to the last that lies a digit above `floor`. */
export function tolerancesAbove(floor: number): number[] {
  const digits = Math.floor(-floor) - 1;
  const stride = STRIDES.find((stride) => digits / stride <= MOST_TOLERANCES) ?? 200;
  return Array.from({ length: Math.max(0, Math.floor(digits / stride)) }, (_, index) => -stride * (index + 1));
}

/** The first rule whose error is within 10^exponent. */
export function firstWithin(steps: ConvergenceStep[], exponent: number): ConvergenceStep | undefined {
  return steps.find(({ log10Error }) => log10Error !== undefined && log10Error <= exponent);
}
