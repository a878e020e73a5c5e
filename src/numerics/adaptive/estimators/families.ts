/** The random integrands of Gonnet 2009, section 4.3.1. */
import type { RealFunction } from '../../formula/doubles';
import { gauss } from '../gauss-rules';
import type { PanelFamilyName } from './names';
import { sumOf } from './rules';

export interface Draw {
  /** The integrand, with its range mapped to [-1, 1], and its integral there. */
  f: RealFunction;
  integral: number;
  /** The same before the mapping, as the notebook reads it. */
  written(): { f: string; on: [a: number, b: number] };
}

/** From two numbers that are uniform in (0, 1). */
export type Family = (first: number, second: number) => Draw;

/** 1 + T[n], in a form that keeps its relative accuracy beside 0, where it may vanish and the range may be tiny. */
function raisedChebyshev(n: number): RealFunction {
  if (n % 2 === 1) return (x) => 1 + (n % 4 === 1 ? 1 : -1) * Math.sin(n * Math.asin(x));
  const wave = n % 4 === 0 ? Math.cos : Math.sin;
  return (x) => 2 * wave((n / 2) * Math.asin(x)) ** 2;
}

/** The integral is an exact Gauss sum of positive terms. The antiderivative would cancel on a short range. */
function polynomial(n: number): Family {
  const [p, exact] = [raisedChebyshev(n), gauss(Math.floor(n / 2) + 1)];
  return (alpha, beta) => {
    const [middle, radius] = [(beta - alpha) / 2, (beta + alpha) / 2];
    const f: RealFunction = (x) => p(middle + radius * x);
    return { f, integral: sumOf(exact, f), written: () => ({ f: `1 + cos(${n} acos(x))`, on: [-alpha, beta] }) };
  };
}

/** A function of x - alpha, with its integral from the distances of alpha to the left and the right end. */
function shifted(
  shape: RealFunction,
  integral: (left: number, right: number) => number,
  formula: (offset: string) => string,
): Family {
  return (uniform) => {
    const alpha = 2 * uniform - 1;
    return {
      f: (x) => shape(x - alpha),
      integral: integral(1 + alpha, 1 - alpha),
      written: () => ({ f: formula(`x ${alpha < 0 ? '+' : '-'} ${Math.abs(alpha)}`), on: [-1, 1] }),
    };
  };
}

/** For an estimator of that degree. */
export const FAMILIES: Record<PanelFamilyName, (degree: number) => Family> = {
  'degree-n': (n) => polynomial(n),
  'degree-n-plus-1': (n) => polynomial(n + 1),
  'degree-n-plus-2': (n) => polynomial(n + 2),
  jump: () =>
    shifted(
      (u) => (u < 0 ? 0 : 1),
      (_, right) => right,
      (u) => `${u} < 0 ? 0 : 1`,
    ),
  kink: () =>
    shifted(
      (u) => Math.max(0, u),
      (_, right) => right ** 2 / 2,
      (u) => `max(0, ${u})`,
    ),
  'curvature-jump': () =>
    shifted(
      (u) => Math.max(0, u) ** 2,
      (_, right) => right ** 3 / 3,
      (u) => `max(0, ${u})^2`,
    ),
  singularity: () =>
    shifted(
      (u) => 1 / Math.sqrt(Math.abs(u)),
      (left, right) => 2 * (Math.sqrt(left) + Math.sqrt(right)),
      (u) => `1/sqrt(abs(${u}))`,
    ),
};
