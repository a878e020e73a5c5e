/** The regularized incomplete gamma and beta functions, for positive parameters. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { asymptotic } from './asymptotic';
import type { Definitions } from './definition';
import { gammaRatio } from './gamma';
import { sumSeries, trySeries } from './series';
import { MOST_LOSS, hides, isInfinite, isPositive, isZero, leadingBits, near, ofReals, outside } from './working';
import { NO_VALUE, plus, sizeOf, unrounded, widened } from './working';

/** Beyond this argument the series of the incomplete beta function needs over ten terms a bit. */
const SLOW_ARGUMENT = 15 / 16;

/** P(a, x): 1 less the expansion of Q (DLMF 8.11.2) where x is well beyond a, and otherwise the series 8.7.1. */
function gammainc(c: ComplexBalls, a: ComplexBall, x: ComplexBall): ComplexBall {
  if (!isPositive(a)) return outside(a);
  if (!isPositive(x)) return isZero(x) ? x : outside(x);
  if (isInfinite(x)) return c.one;
  const wide = widened(c, leadingBits(a));
  const front = gammaRatio(c, [], [a], wide.sub(wide.mul(a, wide.log(x)), x));
  if (isPositive(c.sub(x, a))) {
    hides(c, -sizeOf(front) * Math.LN2);
    const sum = asymptotic(c, c.one, wide.sub(c.one, a), x);
    if (sum) return c.sub(c.one, c.mul(c.div(front, x), sum));
  }
  return c.mul(c.div(front, a), sumSeries(c, { upper: [], lower: [plus(wide, a, 1)], z: x }));
}

/** One of the two tails of a beta distribution: the parameter and the distance of its own end, then the other's. */
type Tail = [a: ComplexBall, x: ComplexBall, b: ComplexBall, y: ComplexBall];

const opposite = ([a, x, b, y]: Tail): Tail => [b, y, a, x];

/** x^a y^b / (a B(a, b)). The logarithm of whichever is near 1 comes from the other. */
function frontOf(c: ComplexBalls, [a, x, b, y]: Tail): ComplexBall {
  const wide = widened(c, Math.max(leadingBits(a), leadingBits(b)));
  const log = (u: ComplexBall, v: ComplexBall): ComplexBall => (near(u) < 0.5 ? wide.log(u) : wide.log1p(wide.neg(v)));
  const exponent = wide.add(wide.mul(a, log(x, y)), wide.mul(b, log(y, x)));
  return c.div(gammaRatio(c, [wide.add(a, b)], [a, b], exponent), a);
}

/** F(a + b, 1; a + 1; x), which is the tail over its front (DLMF 8.17.8). */
function tailSeries(c: ComplexBalls, [a, x, b]: Tail): ComplexBall {
  return sumSeries(c, { upper: [c.add(a, b)], lower: [plus(c, a, 1)], z: x });
}

/**
 * The same for a large a and x near 1, after Pfaff's transformation (DLMF 15.8.1). The new series diverges, but by
 * Euler's integral its remainder is less than the next term once 1 - b + n >= 0.
 */
function tailExpansion(c: ComplexBalls, [a, x, b, y]: Tail): ComplexBall | undefined {
  const sum = trySeries(c, {
    upper: [c.sub(c.one, b)],
    lower: [plus(c, a, 1)],
    z: c.neg(c.div(x, y)),
    remainder: (n) => (n >= near(b) ? 0 : Infinity),
  });
  return sum && c.div(sum, y);
}

/** The tail that lies to one side of the mean, where the terms fall from the start. */
function shortTail(c: ComplexBalls, tail: Tail): ComplexBall {
  const front = frontOf(c, tail);
  if (near(tail[1]) <= SLOW_ARGUMENT) return c.mul(front, tailSeries(c, tail));
  const loss = -sizeOf(front);
  const expansion = loss > c.real.functionBits / 2 && tailExpansion(c, tail);
  if (expansion || loss > MOST_LOSS) return c.mul(front, expansion || tailSeries(c, tail));
  const wide = widened(c, loss);
  // The far end's distance is the short one, and the better known.
  const [a, , b, y] = tail;
  const other: Tail = [b, y, a, wide.sub(c.one, y)];
  return wide.sub(c.one, wide.mul(frontOf(wide, other), tailSeries(wide, other)));
}

/** I_x(a, b), from the tail on the side of the mean where x lies (DLMF 8.17.4). */
function betainc(c: ComplexBalls, a: ComplexBall, b: ComplexBall, x: ComplexBall): ComplexBall {
  if (isInfinite(x)) return NO_VALUE;
  // Exact, unless x is so small that only x itself matters.
  const y = unrounded(c, x).sub(c.one, x);
  const wrong = [a, b].find((p) => !isPositive(p)) ?? [x, y].find((u) => !isPositive(u) && !isZero(u));
  if (wrong) return outside(wrong);
  if (isZero(x) || isZero(y)) return x;
  const tail: Tail = [a, x, b, y];
  if (near(c.div(c.mul(x, plus(c, b, 1)), c.mul(y, plus(c, a, 1)))) < 1) return shortTail(c, tail);
  const rest = shortTail(c, opposite(tail));
  hides(c, -sizeOf(rest) * Math.LN2);
  return c.sub(c.one, rest);
}

export const INCOMPLETE: Definitions = {
  gammainc: { apply: ofReals(gammainc), singularities: [{ at: 0 }], costly: true },
  betainc: { apply: ofReals(betainc), singularities: [{ at: 0 }, { at: 1 }], costly: true },
};
