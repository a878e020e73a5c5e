/** The polynomial of an `Equation`, carried along the line by its Taylor series. */
import { Pair, low, mul, sumError } from '../../arithmetic/pairs';
import { type Equation, LARGE, RESCALE } from './equation';

/** A step that turns by pi and grows by e^16, the most that is asked for, needs under 100 terms. */
const MOST_TERMS = 128;
/** A term that is rounded to doubles errs by 2^-53, and hands that on to the few next ones. */
const DOUBLE_ERROR = 2 ** -50;

/** The pairs item(0), item(1), ..., with high and low parts interleaved. */
function table(length: number, item: (k: number, out: Pair) => Pair): Float64Array {
  const [values, pair] = [new Float64Array(2 * length), new Pair()];
  for (let k = 0; k < length; k++) {
    values[2 * k] = item(k, pair).high;
    values[2 * k + 1] = pair.low;
  }
  return values;
}

/** 1 / (k + 2). */
const INVERSES = table(MOST_TERMS, (k, out) => out.assign(1).over(new Pair(k + 2)));

export class Solution {
  readonly s = new Pair();
  /** The value and the derivative at s, both over 2^exponent. */
  readonly y = new Pair();
  readonly slope = new Pair();
  exponent = 0;
  /** lambda[k] / (k + 1). */
  private readonly couplings: Float64Array;
  /** The working values of a step. */
  private readonly lead = new Pair();
  private readonly rise = new Pair();
  private readonly lag = new Pair();
  private readonly before = new Pair();
  private readonly term = new Pair();
  private readonly change = new Pair();

  /** @param tolerance The error of one step, against the amplitude of y. */
  constructor(
    readonly equation: Equation,
    private readonly tolerance: number,
  ) {
    this.couplings = table(Math.min(equation.n, MOST_TERMS), (k, out) =>
      equation.lambda(k, out).over(this.term.assign(k + 1)),
    );
  }

  /**
   * Starts at a point among the zeros, by the recurrence of the derivatives from the n-th down (Gil, Segura and Temme
   * 2019). They form a Sturm sequence, so their changes of sign count zeros. Costs O(n).
   *
   * @returns The number of zeros above the point.
   */
  startAt(point: number): number {
    const { equation, s, y, slope } = this;
    const [sigma, sigmaSlope, tau, factor, next] = [0, 0, 0, 0, 0].map(() => new Pair());
    equation.sigma(s.assign(point), sigma);
    equation.sigmaSlope(s, sigmaSlope);
    equation.tau(s, tau);
    y.assign(1);
    slope.assign(0);
    this.exponent = 0;
    let [above, sign] = [0, 1];
    for (let k = equation.n - 1; k >= 0; k--) {
      factor.set(sigmaSlope).timesNumber(k).plus(tau);
      next.set(slope).times(sigma).plusProduct(factor, y).scale(-1);
      equation.lambda(k, slope).times(y);
      y.set(next);
      if (y.high * sign < 0) [above, sign] = [above + 1, -sign];
      this.rescale();
    }
    return above;
  }

  /** The same point of the same polynomial, as a solution of the mirrored equation if that is asked for. */
  copy(mirrored: boolean): Solution {
    const other = new Solution(mirrored ? this.equation.mirrored() : this.equation, this.tolerance);
    other.s.set(this.s);
    other.y.set(this.y);
    other.slope.set(this.slope);
    other.exponent = this.exponent;
    if (mirrored) {
      other.s.scale(-1).plusNumber(1);
      other.slope.scale(-1);
    }
    return other;
  }

  /**
   * Moves by h, which must be well within the distance to an end. For the terms c[k] of the Taylor series, the equation
   * gives (k + 2) c[k+2] = (lead + k rise) c[k+1] + lag lambda[k] / (k + 1) c[k], which is a term of h y' too.
   */
  advance(h: number): void {
    const { equation, s, y, slope, lead, rise, lag, before, term, change } = this;
    lag.assign(-h).over(equation.sigma(s, term));
    equation.tau(s, lead).times(lag);
    equation.sigmaSlope(s, rise).times(lag);
    lag.timesNumber(h);
    before.set(y);
    y.plus(term.set(slope).timesNumber(h));
    this.sumTerms();
    slope.plus(change.over(term.assign(h)));
    s.plusNumber(h);
    this.rescale();
  }

  /**
   * Adds the terms from c[2] on to y, and leaves those of h y' in `change`. They are taken in pairs until doubles are
   * enough for them. Nearly all the time of a march is spent here, so the pairs are held in local variables.
   */
  private sumTerms(): void {
    const { couplings, y } = this;
    const { high: rise, low: riseLow } = this.rise;
    const { high: lag, low: lagLow } = this.lag;
    let { high: lead, low: leadLow } = this.lead;
    let { high: before, low: beforeLow } = this.before;
    let { high: term, low: termLow } = this.term;
    let { high: sum, low: sumLow } = y;
    let change = 0;
    let changeLow = 0;
    // `change` will be divided by h, so a short step is judged by the size of its own terms.
    const negligible = (Math.abs(term) + Math.abs(before * lag * couplings[0])) * this.tolerance;
    const count = couplings.length / 2 - 1;
    let k = 0;
    for (let size = Infinity; k < count && size * DOUBLE_ERROR > negligible; k++) {
      const coupling = mul(couplings[2 * k], couplings[2 * k + 1], lag, lagLow);
      const far = mul(coupling, low[0], before, beforeLow);
      const farLow = low[0];
      const near = mul(lead, leadLow, term, termLow);
      const next = near + far;
      const nextLow = sumError(near, far) + (low[0] + farLow);
      before = term;
      beforeLow = termLow;
      term = mul(next, nextLow, INVERSES[2 * k], INVERSES[2 * k + 1]);
      termLow = low[0];
      sumLow += sumError(sum, term) + termLow;
      sum += term;
      changeLow += sumError(change, next) + nextLow;
      change += next;
      leadLow += sumError(lead, rise) + riseLow;
      lead += rise;
      // Both are looked at, as either may vanish by chance.
      size = Math.abs(next) + Math.abs(coupling * before);
    }
    y.assign(sum).plusNumber(sumLow);
    this.change.assign(change).plusNumber(changeLow);

    before += beforeLow;
    term += termLow;
    lead += leadLow;
    sum = change = 0;
    for (let size = Infinity; k < count && size > negligible; k++) {
      const coupling = couplings[2 * k] * lag;
      const next = lead * term + coupling * before;
      before = term;
      term = next * INVERSES[2 * k];
      sum += term;
      change += next;
      lead += rise;
      size = Math.abs(next) + Math.abs(coupling * before);
    }
    y.plusNumber(k === MOST_TERMS - 1 ? NaN : sum);
    this.change.plusNumber(change);
  }

  private rescale(): void {
    const size = Math.abs(this.y.high) + Math.abs(this.slope.high);
    if (size < LARGE && size > 1 / LARGE) return;
    const factor = size > 1 ? 1 / LARGE : LARGE;
    this.y.scale(factor);
    this.slope.scale(factor);
    this.exponent += size > 1 ? RESCALE : -RESCALE;
  }
}
