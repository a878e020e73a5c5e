/**
 * Patterson's rules: the midpoint rule, extended again and again in Kronrod's way, to 3, 7, ..., 255 nodes.
 *
 * The rules are symmetric, so the work is done in y = x^2. If V(y) vanishes at a rule's positive nodes, the new ones are
 * the zeros of the monic E(y) that is orthogonal to all lower powers under the weight y V(y) dx. In powers of y that is
 * a Hankel system, which is simple and loses hundreds of bits. It takes a few tenths of a second.
 */
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { cost, spend } from '../../job';
import type { Rule } from '../gauss-rules';
import { once } from '../once';

/** From the constant term up. */
type Polynomial = BigFloat[];

const EXTENSIONS = 7;
/** 640 bits are too few for the last rule, and 1200 give the same doubles as these. */
const a = bigFloats(768);
/** The first steps find 8 bits of a zero's place between its neighbours, and each of the others doubles them. */
const [BISECTIONS, NEWTON_STEPS] = [8, 6];

/** Half the integral of y^shift p(y) over x in [-1, 1]. */
function mean(p: Polynomial, shift: number): BigFloat {
  return p.reduce((total, c, k) => a.add(total, a.div(c, a.fromNumber(2 * (k + shift) + 1))), a.zero);
}

const valueAt = (p: Polynomial, y: BigFloat): BigFloat => p.reduceRight((total, c) => a.add(a.mul(total, y), c));

/** The quotient by y - root. Its value at `root` is the slope of p there. */
function deflated(p: Polynomial, root: BigFloat): Polynomial {
  const quotient = p.slice(1);
  for (let k = quotient.length - 2; k >= 0; k--) quotient[k] = a.add(quotient[k], a.mul(root, quotient[k + 1]));
  return quotient;
}

function product(p: Polynomial, q: Polynomial): Polynomial {
  const result = new Array<BigFloat>(p.length + q.length - 1).fill(a.zero);
  p.forEach((x, i) => q.forEach((y, j) => (result[i + j] = a.add(result[i + j], a.mul(x, y)))));
  return result;
}

/** E from V, by elimination. The early moments vanish, so the rows need pivoting. */
function extension(v: Polynomial): Polynomial {
  const n = v.length;
  const moments = Array.from({ length: 2 * n }, (_, k) => mean(v, k + 1));
  const rows = v.map((_, j) => moments.slice(j, j + n + 1));
  const pivots: Polynomial[] = [];
  for (let k = 0; k < n; k++) {
    spend(cost(2 * (n - k) ** 2, a.bits));
    const sizes = rows.map((row) => big.magnitude(row[k]));
    const [pivot] = rows.splice(sizes.indexOf(Math.max(...sizes)), 1);
    for (const row of rows) {
      const factor = a.div(row[k], pivot[k]);
      for (let j = k + 1; j <= n; j++) row[j] = a.sub(row[j], a.mul(factor, pivot[j]));
    }
    pivots.push(pivot);
  }
  const e = new Array<BigFloat>(n + 1).fill(a.one);
  for (let k = n - 1; k >= 0; k--) {
    let rest = a.zero;
    for (let j = k + 1; j <= n; j++) rest = a.sub(rest, a.mul(pivots[k][j], e[j]));
    e[k] = a.div(rest, pivots[k][k]);
  }
  return e;
}

function zeroBetween(p: Polynomial, low: BigFloat, high: BigFloat): BigFloat {
  spend(cost(2 * p.length * (BISECTIONS + 2 * NEWTON_STEPS), a.bits));
  const signBelow = a.sign(valueAt(p, low));
  let y = low;
  for (let step = 0; step < BISECTIONS; step++) {
    y = big.scale(a.add(low, high), -1);
    if (a.sign(valueAt(p, y)) === signBelow) low = y;
    else high = y;
  }
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const quotient = deflated(p, y);
    y = a.sub(y, a.div(a.add(p[0], a.mul(y, quotient[0])), valueAt(quotient, y)));
  }
  return y;
}

/** The interpolatory rule at 0 and the other zeros of y V(y). */
function ruleAt(squares: BigFloat[], v: Polynomial): Rule {
  const shares = squares.map((y) => {
    const cardinal = deflated([a.zero, ...v], y);
    return big.toNumber(a.div(mean(cardinal, 0), valueAt(cardinal, y)));
  });
  const [right, weights] = [squares.slice(1).map((y) => big.toNumber(a.sqrt(y))), shares.slice(1)];
  return {
    nodes: [...right.map((x) => -x).reverse(), 0, ...right],
    weights: [...weights.toReversed(), 2 * shares[0], ...weights],
  };
}

export const pattersonRules = once(() => {
  let [squares, v] = [[a.zero], [a.one]];
  const rules = [ruleAt(squares, v)];
  while (rules.length <= EXTENSIONS) {
    const e = extension(v);
    // The new nodes interlace the old.
    squares = squares.flatMap((y, k, old) => [y, zeroBetween(e, y, old[k + 1] ?? a.one)]);
    v = product(v, e);
    rules.push(ruleAt(squares, v));
  }
  return rules;
});
