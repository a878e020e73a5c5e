/**
 * All zeros of a classical polynomial and their Gauss weights in O(n), by marching from each zero to the next on
 * Taylor series (Glaser, Liu and Rokhlin 2007).
 *
 * The march goes outwards from the bulk of the weight. That way the polynomial grows, so its series do not cancel,
 * whatever the exponents. It is done in pairs of doubles, so the errors of a million steps stay below those of one
 * rounding to a double. A zero costs a series of about 40 terms.
 */
import type { BigFloat } from '../../arithmetic/bigfloat';
import { Pair } from '../../arithmetic/pairs';
import { announce, spend } from '../../job';
import { firstZero, nearEnd } from './end-series';
import type { Equation, ZeroSink } from './equation';
import { Solution } from './solution';

/** A step covers at most this share of the way to an end, where the equation's other solution is singular. */
const END_SHARE = 0.4;
/** The polynomial may grow by e to this power in a step. Longer steps would need more terms than they save. */
const MOST_GROWTH = 16;
/** The outermost gaps of a million nodes take about 40 steps. */
const MOST_STEPS = 400;
/** A guess of the gap that missed by less than this will miss by nearly the same next time. */
const STEADY_MISS = 1e-3;
/** Each kind of error is kept so many bits below the bound, which must cover them all. */
const GUARD_BITS = 6;
/** The cost of a zero in microseconds, and how many are found between reports. */
const ZERO_COST = 1.5;
const BATCH = 1024;

/** The errors of n steps may add up, and an outermost weight changes by e^(n^(1/3)) or so from zero to zero. */
const magnification = (n: number): number => n ** (4 / 3);

/**
 * The most bits that can be asked of a march. A step's roundings come to about 2^-98 of the amplitude of y. The place
 * is rounded too, and large exponents make it large beside the gaps.
 */
export const mostBits = ({ n, p, q }: Equation): number =>
  Math.floor(93 - Math.log2(magnification(n) + p.high + q.high));

export const solutionFor = (equation: Equation, bits: number): Solution =>
  new Solution(equation, 2 ** -(bits + GUARD_BITS) / magnification(equation.n));

/** Carries a solution from zero to zero in one direction. */
export class March {
  /** The last zero, and its weight over 2^exponent. */
  readonly zero = new Pair();
  readonly weight = new Pair();
  exponent = 0;
  /** The sign of y on the way to the next zero. */
  private sign: number;
  /** The last gap over its guess. */
  private miss = 1;
  /** From within this phase of a zero, two terms in doubles reach it. */
  private readonly near: number;
  private readonly lambda: number;
  private readonly constant: Pair;
  private readonly work = new Pair();

  /**
   * @param christoffel The weight at a zero is this over sigma y'^2.
   * @param onZero The solution starts on a zero, which is not to be found again.
   */
  constructor(
    private readonly solution: Solution,
    private readonly direction: number,
    private readonly christoffel: BigFloat,
    private readonly bits: number,
    onZero: boolean,
  ) {
    this.sign = Math.sign(onZero ? direction * solution.slope.high : solution.y.high);
    this.near = 2 ** -Math.max((bits + GUARD_BITS) / 3, bits + GUARD_BITS - 52);
    this.lambda = solution.equation.lambda(0, this.work).high;
    this.constant = Pair.from(christoffel, christoffel.exponent);
  }

  /** The equation's normal form is u'' + frequency^2 u = 0. NaN beyond the turning points, where no zeros lie. */
  private frequency(s: number): number {
    const { sigma0, sigma1, sigma2, p, r } = this.solution.equation;
    const sigma = sigma0 + s * (sigma1 + s * sigma2);
    const tau = p.high - r.high * s;
    return Math.sqrt((this.lambda + r.high / 2) * sigma + (tau * (sigma1 + 2 * sigma2 * s - tau / 2)) / 2) / sigma;
  }

  /**
   * Finds the next zero, or fails. Each step is the phase that is left over the local frequency, which converges with
   * order 4 (Segura 2010). Where gaps change slowly, the first step is enough.
   */
  next(): boolean {
    const { solution, direction, sign } = this;
    const { sigma0, sigma1, sigma2, p, r } = solution.equation;
    const from = solution.s.high;
    let guess = NaN;
    for (let step = 0; step < MOST_STEPS; step++) {
      const s = solution.s.high;
      const y = solution.y.high;
      const sigma = sigma0 + s * (sigma1 + s * sigma2);
      const damping = (p.high - r.high * s) / (2 * sigma);
      const frequency = this.frequency(s);
      let phase = Math.atan2(sign * y * frequency, -sign * direction * (solution.slope.high + damping * y));
      // Just short of the zero that was found last.
      if (phase < -Math.PI / 2) phase += 2 * Math.PI;
      if (Math.abs(phase) * (1 + Math.abs(damping) / frequency) < this.near) {
        const miss = (s - y / solution.slope.high - from) / guess;
        this.miss = Math.abs(miss - 1) < STEADY_MISS ? miss : 1;
        this.settle();
        return true;
      }
      const room = sigma0 === 1 ? Infinity : END_SHARE * (sigma2 === 0 ? s : Math.min(s, 1 - s));
      const longest = Math.min(room, MOST_GROWTH / Math.abs(damping));
      let h = (direction * phase) / frequency;
      if (Math.abs(h) < longest) h = (direction * phase) / (this.frequency(s + h / 2) || frequency);
      if (step === 0) h = (guess = h) * this.miss;
      if (!(Math.abs(h) > 0)) return false;
      solution.advance(Math.sign(h) * Math.min(Math.abs(h), longest));
    }
    return false;
  }

  /** Takes the zero that the solution stands on or beside, without moving the solution. */
  settle(): void {
    const { equation, s, y, slope } = this.solution;
    const sigma = equation.sigma(s, this.work).high;
    const tau = equation.tau(s, this.work).high;
    // The second and third derivatives, over the first.
    const newton = -y.high / slope.high;
    const second = (this.lambda * newton - tau) / sigma;
    const third =
      -((tau + equation.sigma1 + 2 * equation.sigma2 * s.high) * second + this.lambda - equation.r.high) / sigma;
    const h = newton * (1 - (second * newton) / 2);
    this.zero.set(s).plusNumber(h);
    this.weigh(this.weight.set(slope).plusNumber(slope.high * h * (second + (third * h) / 2)));
    this.sign = Math.sign(this.direction * slope.high);
  }

  /**
   * Finds the zero beside the end s = 0 from the series there, when no other lies between. Fails unless that series
   * and the march agree on y/y', which tests all the steps so far.
   */
  last(): boolean {
    const { equation, s, y, slope } = this.solution;
    const here = nearEnd(equation, s);
    const marched = [y, slope.copy().times(s)];
    const summed = [here.y, here.slope.times(s)];
    const k = Math.abs(summed[0].high) > Math.abs(summed[1].high) ? 0 : 1;
    const factor = marched[k].copy().over(summed[k]);
    const mismatch = summed[1 - k].times(factor).minus(marched[1 - k]).high / marched[k].high;
    const first = firstZero(equation);
    this.zero.set(first.s);
    this.weigh(first.slope.times(factor));
    return Math.abs(mismatch) < 2 ** -this.bits;
  }

  private weigh(slope: Pair): void {
    this.solution.equation.sigma(this.zero, this.work).times(slope).times(slope);
    this.weight.set(this.constant).over(this.work);
    this.exponent = this.christoffel.exponent - 2 * this.solution.exponent;
  }
}

/** Near the largest weights, and never so near an end as an exponent near -1 puts the mean. */
function startOf({ family, p, r, symmetric }: Equation): number {
  if (family === 'jacobi') return symmetric ? 0.5 : (p.high + 1) / (r.high + 2);
  return family === 'laguerre' ? p.high + 0.5 : 0;
}

/**
 * Hands all zeros to `sink`, or fails. Weights are right to `bits` bits, and so are zeros against the gap to the next
 * one or to the end.
 */
export function marchThroughZeros(equation: Equation, bits: number, sink: ZeroSink): boolean {
  const { n, family, symmetric } = equation;
  const christoffel = equation.christoffel();
  const lower = solutionFor(equation, bits);
  const above = lower.startAt(startOf(equation));
  const onZero = lower.y.high === 0;
  const below = n - above - Number(onZero);
  if (symmetric && below !== above) return false;
  let found = 0;

  function run(solution: Solution, first: number, count: number, order: number, mirrored: boolean): boolean {
    const direction = mirrored ? -1 : order;
    const march = new March(solution, direction, christoffel, bits, onZero);
    // With an exponent below 0, the last zero may be far nearer to the end than to its neighbour.
    const singular = family !== 'hermite' && direction < 0 && solution.equation.p.high < 1;
    if (onZero && order < 0) {
      march.settle();
      sink.take(below, false, march.zero, march.weight, march.exponent);
    }
    for (let k = 0; k < count; k++) {
      if (!(singular && k === count - 1 ? march.last() : march.next())) return false;
      sink.take(first + order * k, mirrored, march.zero, march.weight, march.exponent);
      if (++found % BATCH > 0) continue;
      announce(`Finding ${n.toLocaleString('en')} nodes`, found / (symmetric ? below : n));
      spend(ZERO_COST * BATCH);
    }
    return true;
  }

  const mirrored = family === 'jacobi';
  return (
    (symmetric || run(lower.copy(mirrored), n - above, above, 1, mirrored)) && run(lower, below - 1, below, -1, false)
  );
}
