/** Identities that a classical Gauss rule must meet, tested as its zeros come in. */
import { Pair, sumError } from '../../arithmetic/pairs';
import { type Batch, factorsOf } from './batch';
import type { Equation } from './equation';

/** The terms of a moment are positive, and carry up to six roundings to doubles. */
const MOMENT_TOLERANCE = 2 ** -49;

export class Checks {
  private count = 0;
  private ordered = true;
  private readonly last = { index: -1, mirrored: false, s: NaN };
  private readonly mass = new Pair();
  private readonly first = new Pair();
  private readonly second = new Pair();
  /** The sum of the zeros; on the whole line, of their squares. */
  private readonly trace = new Pair();

  constructor(private readonly equation: Equation) {}

  take(batch: Batch): void {
    const { length, mirrored, index, s, weight } = batch;
    const { n, symmetric, sigma0 } = this.equation;
    const [lower, upper] = factorsOf(batch.exponent);
    const { last } = this;
    let lastIndex = last.index;
    let lastS = mirrored === last.mirrored ? last.s : NaN;
    // Each sum has a low part, which gathers the errors of its high part. Destructuring would box them.
    let mass = 0;
    let massLow = 0;
    let first = 0;
    let firstLow = 0;
    let second = 0;
    let secondLow = 0;
    let trace = 0;
    let traceLow = 0;
    for (let j = 0; j < length; j++) {
      const ahead = (s[2 * j] - lastS) * (index[j] - lastIndex);
      if (mirrored ? ahead >= 0 : ahead <= 0) this.ordered = false;
      lastIndex = index[j];
      lastS = s[2 * j];

      const copies = symmetric && 2 * lastIndex + 1 < n ? 2 : 1;
      const share = weight[2 * j] * lower * upper;
      this.count += copies;
      massLow += sumError(mass, copies * share) + copies * weight[2 * j + 1] * lower * upper;
      mass += copies * share;

      const x = mirrored ? 1 - lastS - s[2 * j + 1] : lastS;
      const image = copies === 1 ? 0 : 1 - sigma0 - x;
      const squares = x * x + image * image;
      secondLow += sumError(second, share * squares);
      second += share * squares;
      // Symmetry alone gives the mean, and with it the sum of the zeros.
      if (symmetric && sigma0 === 0) continue;
      firstLow += sumError(first, share * x);
      first += share * x;
      const term = sigma0 === 1 ? squares : x;
      traceLow += sumError(trace, term);
      trace += term;
    }
    [last.index, last.mirrored, last.s] = [lastIndex, mirrored, lastS];
    this.mass.plus(new Pair(mass, massLow));
    this.first.plus(new Pair(first, firstLow));
    this.second.plus(new Pair(second, secondLow));
    this.trace.plus(new Pair(trace, traceLow));
  }

  /** Whether the count, the order, the mass to `bits` bits, the moments of degrees 1 and 2 and the trace are right. */
  pass(bits: number): boolean {
    const { n, p, r, sigma0, sigma2, symmetric } = this.equation;
    const near = (sum: Pair, truth: number): boolean =>
      Math.abs(sum.high - truth + sum.low) <= MOMENT_TOLERANCE * truth;
    const mean = p.high / r.high;
    const trace = sigma0 === 1 ? (n * (n - 1)) / 2 : (n * (p.high + (n - 1))) / (r.high - sigma2 * (2 * n - 2));
    return (
      this.count === n &&
      this.ordered &&
      Math.abs(this.mass.copy().plusNumber(-1).high) <= 2 ** -bits &&
      (symmetric || near(this.first, mean)) &&
      (n === 1 || near(this.second, (sigma0 + mean * (p.high + 1)) / (r.high - sigma2))) &&
      ((symmetric && sigma0 === 0) || near(this.trace, trace))
    );
  }
}
