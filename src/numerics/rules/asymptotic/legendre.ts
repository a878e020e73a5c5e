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
import { Pair, productError, sumError } from '../../arithmetic/pairs';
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
const MARCHED_NODES = 32;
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

/**
 * The formula at one node after another. Sines and cosines come by rotation in pairs, which is quick and owes nothing
 * to the platform's own. The operations on pairs are written out, since the engine would not inline so many.
 */
class Formula {
  readonly s = new Pair();
  readonly weight = new Pair();
  /** F - 1, as a polynomial in 1/sin(b)^2. */
  private readonly series: Float64Array;
  private readonly halfStep: Pair;
  /** The sine and cosine of b, and then of its step; high and low parts by turns. */
  private readonly rotation: Float64Array;

  /** It begins with the first node that is not marched. */
  constructor(private readonly n: number) {
    const rho = n + 0.5;
    this.series = Float64Array.from(SERIES, (_, j) =>
      SERIES.reduceRight((sum, row) => (sum + (row[j] ?? 0)) / rho ** 2, 0),
    );
    const step = big.div(pi(PAIR_BITS), big.fromNumber(rho), PAIR_BITS);
    const start = big.mul(step, big.fromNumber(MARCHED_NODES + 0.75), PAIR_BITS);
    const pairs = [start, step].flatMap((angle) => sinCos(angle, PAIR_BITS)).map((x) => Pair.from(x));
    this.rotation = Float64Array.from(pairs.flatMap(({ high, low }) => [high, low]));
    this.halfStep = Pair.from(step, 1);
  }

  /** Sets `s` and `weight` to those of node k, which must be the next. */
  visit(k: number): void {
    const { series: f, rotation, halfStep, s, weight } = this;
    const middle = 2 * k + 1 === this.n;
    const sin = rotation[0];
    const sinLow = rotation[1];
    const cos = middle ? 0 : rotation[2];
    const cosLow = middle ? 0 : rotation[3];
    const a = rotation[4];
    const b = rotation[6];
    const y = sin * b + cos * a;
    const x = cos * b - sin * a;
    const yCrossed = sin * rotation[7] + sinLow * b + (cos * rotation[5] + cosLow * a);
    const xCrossed = cos * rotation[7] + cosLow * b - (sin * rotation[5] + sinLow * a);
    const yRest = productError(sin, b) + productError(cos, a) + sumError(sin * b, cos * a) + yCrossed;
    const xRest = productError(cos, b) - productError(sin, a) + sumError(cos * b, -(sin * a)) + xCrossed;
    rotation[0] = y + yRest;
    rotation[1] = yRest - (y + yRest - y);
    rotation[2] = x + xRest;
    rotation[3] = xRest - (x + xRest - x);

    const u = 1 / (sin * sin);
    const excess = f[0] + u * (f[1] + u * (f[2] + u * (f[3] + u * f[4])));
    const derivative = f[1] + u * (2 * f[2] + u * (3 * f[3] + u * 4 * f[4]));
    const versine = 1 - cos;
    const versineRest = 1 - versine - cos - cosLow - cos * excess;
    s.high = 0.5 * (versine + versineRest);
    s.low = 0.5 * (versineRest - (versine + versineRest - versine));
    const plain = sin * halfStep.high;
    const crossed = sin * halfStep.low + sinLow * halfStep.high;
    const rest = productError(sin, halfStep.high) + crossed + plain * (excess + 2 * u * (u - 1) * derivative);
    weight.high = plain + rest;
    weight.low = rest - (plain + rest - plain);
  }
}

function interior(n: number, firstNode: Pair, firstWeight: Pair, sink: ZeroSink): boolean {
  const formula = new Formula(n);
  const { s, weight } = formula;
  for (let k = MARCHED_NODES; 2 * k < n; k++) {
    formula.visit(k);
    if (k === MARCHED_NODES && !(agree(s, firstNode) && agree(weight, firstWeight))) return false;
    sink.take(k, false, s, weight, 0);
  }
  return true;
}
