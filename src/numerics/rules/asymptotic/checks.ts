/** Identities that a classical Gauss rule must meet, tested as its zeros come in. */
import { Pair } from '../../arithmetic/pairs';
import type { Equation } from './equation';

/** The terms of a moment are positive, and carry up to six roundings to doubles. */
const MOMENT_TOLERANCE = 2 ** -49;

export class Checks {
  private count = 0;
  private readonly mass = new Pair();
  private readonly first = new Pair();
  private readonly second = new Pair();
  /** The sum of the zeros; on the whole line, of their squares. */
  private readonly trace = new Pair();

  constructor(private readonly equation: Equation) {}

  /** A zero, and its weight for a mass of 1. With `twice`, its mirror image too. */
  add(s: number, weight: Pair, twice: boolean): void {
    const line = this.equation.sigma0 === 1;
    const image = !twice ? 0 : line ? -s : 1 - s;
    const squares = s * s + image * image;
    this.count += twice ? 2 : 1;
    this.mass.plus(weight);
    if (twice) this.mass.plus(weight);
    this.second.plusNumber(weight.high * squares);
    // Symmetry alone gives the mean, and with it the sum of the zeros.
    if (line) this.trace.plusNumber(squares);
    if (this.equation.symmetric) return;
    this.first.plusNumber(weight.high * s);
    this.trace.plusNumber(s);
  }

  /** Whether the count, the mass to `bits` bits, the moments of degrees 1 and 2 and the trace are right. */
  pass(bits: number): boolean {
    const { n, p, r, sigma0, sigma2, symmetric } = this.equation;
    const near = (sum: Pair, truth: number): boolean => Math.abs(sum.high - truth) <= MOMENT_TOLERANCE * truth;
    const mean = p.high / r.high;
    const trace = sigma0 === 1 ? (n * (n - 1)) / 2 : (n * (p.high + (n - 1))) / (r.high - sigma2 * (2 * n - 2));
    return (
      this.count === n &&
      Math.abs(this.mass.copy().plusNumber(-1).high) <= 2 ** -bits &&
      (symmetric || near(this.first, mean)) &&
      (n === 1 || near(this.second, (sigma0 + mean * (p.high + 1)) / (r.high - sigma2))) &&
      ((symmetric && sigma0 === 0) || near(this.trace, trace))
    );
  }
}
