/**
 * The Gauss-Legendre rule from an asymptotic formula, with no iteration but for the nodes nearest to the ends.
 *
 * Node k from an end is cos(b) F, with b = (k - 1/4) pi / rho and rho = n + 1/2. F is a series in 1/rho^2 and
 * 1/sin(b)^2, which begins as Tricomi's (1950) and is found by putting it into Kummer's equation for the phase of the
 * Legendre polynomial. The weight is pi/rho times the derivative of the node in b. Bogaert (2014) expands about the
 * zeros of a Bessel function, which reaches the ends too; marching there needs no tables.
 */
import * as big from '../../arithmetic/bigfloat';
import { pi } from '../../arithmetic/constants';
import { sinCos } from '../../arithmetic/elementary';
import { Pair } from '../../arithmetic/pairs';
import { spend } from '../../job';
import { firstZero } from './end-series';
import { type Equation, PAIR_BITS, type ZeroSink } from './equation';
import { March, solutionFor } from './march';

/** F = 1 + the sum of SERIES[m][j] / (rho^(2m + 2) sin(b)^(2j)). */
const SERIES = [
  [-1 / 8],
  [5 / 384, 7 / 96],
  [-13 / 5120, 89 / 1280, -151 / 640],
  [14921 / 10321920, 30607 / 430080, -83381 / 71680, 7219 / 4032],
  [-153101 / 82575360, 143767 / 2064384, -2094719 / 430080, 6414805 / 258048, -578039 / 23040],
];
/** The first term left out is 5600 / (k pi)^12 of a weight, which is below 2^-67 from the next node on. */
export const MARCHED_NODES = 32;
/** The bits that the formula keeps, with its series summed in doubles. */
export const FORMULA_BITS = 62;
/** Below this n, most of the nodes would be marched anyway. */
export const LEAST_FORMULA_N = 128;
/** In microseconds. */
const NODE_COST = 0.05;

/** Hands the lower half of the zeros to `sink`. Fails unless the march and the formula agree where they meet. */
export function legendreZeros(equation: Equation, sink: ZeroSink): boolean {
  const solution = solutionFor(equation, FORMULA_BITS);
  const first = firstZero(equation);
  solution.s.set(first.s);
  solution.slope.set(first.slope);
  const march = new March(solution, 1, big.ONE, FORMULA_BITS, true);
  march.settle();
  for (let k = 0; k < MARCHED_NODES; k++) {
    sink.take(k, false, march.zero, march.weight, march.exponent);
    if (!march.next()) return false;
  }
  spend(NODE_COST * equation.n);
  return interior(equation.n, march.zero, march.weight.scale(2 ** march.exponent), sink);
}

const agree = (x: Pair, y: Pair): boolean => Math.abs(x.copy().minus(y).high) < 2 ** -FORMULA_BITS * x.high;

/** Sines and cosines come by rotation in pairs, which is quick and owes nothing to the platform's own. */
function interior(n: number, firstNode: Pair, firstWeight: Pair, sink: ZeroSink): boolean {
  const rho = n + 0.5;
  const [f0, f1, f2, f3, f4] = SERIES.map((_, j) =>
    SERIES.reduceRight((sum, row) => (sum + (row[j] ?? 0)) / rho ** 2, 0),
  );
  const step = big.div(pi(PAIR_BITS), big.fromNumber(rho), PAIR_BITS);
  const start = big.mul(step, big.fromNumber(MARCHED_NODES + 0.75), PAIR_BITS);
  const [sin, cos] = sinCos(start, PAIR_BITS).map((x) => Pair.from(x));
  const [stepSin, stepCos] = sinCos(step, PAIR_BITS).map((x) => Pair.from(x));
  const [minusStepSin, halfStep] = [stepSin.copy().scale(-1), Pair.from(step, 1)];
  const [s, weight, lastSin] = [new Pair(), new Pair(), new Pair()];

  for (let k = MARCHED_NODES; 2 * k < n; k++) {
    const u = 1 / (sin.high * sin.high);
    const excess = f0 + u * (f1 + u * (f2 + u * (f3 + u * f4)));
    const derivative = f1 + u * (2 * f2 + u * (3 * f3 + u * 4 * f4));
    if (2 * k + 1 === n) cos.assign(0);
    s.assign(1, -cos.high * excess)
      .minus(cos)
      .scale(0.5);
    weight.set(sin).times(halfStep);
    weight.plusNumber(weight.high * (excess + 2 * u * (u - 1) * derivative));
    if (k === MARCHED_NODES && !(agree(s, firstNode) && agree(weight, firstWeight))) return false;
    sink.take(k, false, s, weight, 0);
    lastSin.set(sin);
    sin.times(stepCos).plusProduct(cos, stepSin);
    cos.times(stepCos).plusProduct(lastSin, minusStepSin);
  }
  return true;
}
