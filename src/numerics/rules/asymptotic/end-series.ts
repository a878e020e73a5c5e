/** The polynomial near the end s = 0, where the equation is singular, by its hypergeometric series. */
import { Pair } from '../../arithmetic/pairs';
import type { Equation } from './equation';

/** Terms below this, against the first two, are lost to the rounding of pairs. */
const NEGLIGIBLE = 2 ** -110;
/** Newton's method converges quadratically, so after a step this small the next is lost to rounding too. */
const SETTLED = 2 ** -54;
/** With p <= 1 the first step is within a third of the zero, and seven more are enough. */
const MOST_STEPS = 20;

export interface Local {
  s: Pair;
  y: Pair;
  slope: Pair;
}

/** For y(0) = 1. The series alternates, so this is for points up to about the second zero, and for p <= 1. */
export function nearEnd(equation: Equation, s: Pair): Local {
  const [term, y, slope, factor] = [new Pair(1), new Pair(1), new Pair(), new Pair()];
  for (let k = 0; k < equation.n && Math.abs(term.high) > NEGLIGIBLE; k++) {
    term.times(equation.lambda(k, factor)).over(factor.set(equation.p).plusNumber(k)).scale(-1);
    slope.plus(term);
    y.plus(term.times(s).over(factor.assign(k + 1)));
  }
  return { s, y, slope };
}

/**
 * The zero nearest to the end, relatively accurate however near it lies, and the slope there. Newton's method from
 * the end rises to it monotonically, as all zeros are real.
 */
export function firstZero(equation: Equation): Local {
  const s = equation.p.copy().over(equation.lambda(0, new Pair()));
  for (let k = 0; k < MOST_STEPS; k++) {
    const { y, slope } = nearEnd(equation, s);
    s.minus(y.over(slope));
    if (Math.abs(y.high) < SETTLED * s.high) break;
  }
  return nearEnd(equation, s);
}
