/** Identities that a classical Gauss rule must meet, tested as its zeros come in. */
import { Pair, sumError } from '../../arithmetic/pairs';
import type { Equation, ZeroSink } from './equation';
import { PowerOfTwo } from './power-of-two';

/** The terms of a moment are positive, and carry up to six roundings to doubles. */
const MOMENT_TOLERANCE = 2 ** -49;

/** Adds to a sum whose low part gathers the errors of its high part. */
function gather(sum: Pair, term: number): void {
  sum.low += sumError(sum.high, term);
  sum.high += term;
}

export class Checks implements ZeroSink {
  private count = 0;
  private ordered = true;
  private readonly last = { index: -1, mirrored: false, s: NaN };
  private readonly work = new Pair();
  private readonly power = new PowerOfTwo();
  private readonly mass = new Pair();
  private readonly first = new Pair();
  private readonly second = new Pair();
  /** The sum of the zeros; on the whole line, of their squares. */
  private readonly trace = new Pair();

  constructor(private readonly equation: Equation) {}

  take(index: number, mirrored: boolean, s: Pair, weight: Pair, exponent: number): void {
    const { last, mass } = this;
    const { n, symmetric, sigma0 } = this.equation;
    const ahead = (s.high - last.s) * (index - last.index);
    if (mirrored === last.mirrored && (mirrored ? ahead >= 0 : ahead <= 0)) this.ordered = false;
    last.index = index;
    last.mirrored = mirrored;
    last.s = s.high;

    const copies = symmetric && 2 * index + 1 < n ? 2 : 1;
    const { first, second } = this.power.of(exponent);
    const share = weight.high * first * second;
    this.count += copies;
    mass.plus(this.work.assign(copies * share, copies * weight.low * first * second));

    const x = mirrored ? 1 - s.high - s.low : s.high;
    const image = copies === 1 ? 0 : 1 - sigma0 - x;
    const squares = x * x + image * image;
    gather(this.second, share * squares);
    if (sigma0 === 1) gather(this.trace, squares);
    // Symmetry alone gives the mean, and with it the sum of the zeros.
    if (symmetric) return;
    gather(this.first, share * x);
    gather(this.trace, x);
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
