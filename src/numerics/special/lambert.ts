/** The two real branches of Lambert's W, the solution of w exp(w) = x. */
import { accuracy, exact } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { log } from '../arithmetic/elementary';
import { cost, spend } from '../job';
import type { Definitions } from './definition';
import { NOT_KNOWN, NO_VALUE, blurred, isInfinite, isPositive, isZero, near, notWhole, ofReals } from './working';
import { outside, plus, sizeOf, twice, wholeOf, widened } from './working';

/** Where 1 + e x is below this, the series about the branch point is the better start. */
const NEAR_BRANCH_POINT = 0.5;
/** Every start has a right bit or two, and each step doubles them. */
const MOST_STEPS = 40;

/** 1 + e x. A long x may lie far nearer to -1/e than `functionBits` can tell, so e gets all the bits of a sum. */
function heightAboveBranchPoint(c: ComplexBalls, x: ComplexBall): ComplexBall {
  const height = (within: ComplexBalls): ComplexBall => plus(c, c.mul(within.exp(c.one), x), 1);
  const first = height(c);
  return sizeOf(first) > -8 ? first : height(widened(c, c.real.bits - c.real.functionBits));
}

/** Starts in the manner of Gautschi (2011), section 2.1, but from logarithms near 0 on the lower branch. */
function startAwayFromBranchPoint(x: BigFloat, lower: boolean): BigFloat {
  const logarithm = big.log2Of(x) * Math.LN2;
  if (lower || logarithm > 1) return big.fromNumber(logarithm - Math.log(Math.abs(logarithm)));
  return logarithm < -1 ? x : big.fromNumber(Math.log1p(big.toNumber(x)));
}

/**
 * Newton's method on w + log(w/x) = 0, which neither overflows nor crawls. Each step takes only the bits that it can
 * make right; `loss` more are needed near the branch point, where the slope 1 + 1/w is small.
 */
function refined(x: BigFloat, start: BigFloat, goal: number, loss: number): BigFloat {
  let w = start;
  for (let k = 0, known = 0; k < MOST_STEPS && known < goal; k++) {
    const bits = Math.min(goal, 2 * known + 48) + 2 * loss + 8;
    spend(cost(4 * Math.sqrt(bits), bits));
    const residual = big.add(w, log(big.div(w, x, bits), bits), bits);
    const step = big.div(residual, big.add(big.ONE, w, bits), bits);
    w = big.sub(w, big.mul(w, step, bits), bits);
    known = Math.max(0, Math.min(bits - 2 * loss - 8, -2 * (big.magnitude(step) + loss)));
  }
  return w;
}

/** The error is bounded by the residual, in ball arithmetic, over the least slope nearby. */
function lambertW(c: ComplexBalls, index: ComplexBall, x: ComplexBall): ComplexBall {
  const branch = wholeOf(c, index);
  if (branch === undefined) return notWhole(c, index);
  const lower = branch === -1;
  if (!lower && branch !== 0) return NO_VALUE;
  if (lower && !isPositive(c.neg(x))) return outside(x);
  if (isInfinite(x)) return near(x) > 0 ? c.log(x) : NO_VALUE;
  const bits = c.real.functionBits;
  if (!lower && sizeOf(x) < -bits) return blurred(x, 2 * sizeOf(x) + 1);
  if (accuracy(x.re) < 4) return NOT_KNOWN;

  let [start, loss] = [startAwayFromBranchPoint(x.re.mid, lower), 0];
  if (near(x) * Math.E < NEAR_BRANCH_POINT - 1) {
    const height = heightAboveBranchPoint(c, x);
    if (!isPositive(height)) return isZero(height) ? c.fromNumber(-1) : outside(height);
    // -1 + p - p^2/3 + 11 p^3/72 - ... (DLMF 4.13.6).
    const root = c.sqrt(twice(c, height));
    const p = lower ? c.neg(root) : root;
    const series = plus(c, c.sub(p, c.div(c.mul(p, p), c.fromNumber(3))), -1);
    if (3 * sizeOf(p) < -bits) return blurred(series, 3 * sizeOf(p));
    [start, loss] = [series.re.mid, Math.max(0, Math.ceil(-sizeOf(p)))];
  }
  const w = c.lift(exact(refined(x.re.mid, start, bits, loss)));
  const wide = widened(c, loss);
  const step = wide.div(wide.add(w, wide.log(wide.div(w, x))), plus(wide, w, 1));
  return sizeOf(step) < -loss - 4 ? blurred(w, sizeOf(step) + sizeOf(w) + 1) : NOT_KNOWN;
}

const apply = ofReals(lambertW);

export const LAMBERT: Definitions = {
  lambertw: {
    apply: (c, x, index = c.zero) => apply(c, index, x),
    singularities: [
      { argument: 0, at: -1, over: 'e' },
      { argument: 0, at: 0 },
    ],
    costly: true,
  },
};
