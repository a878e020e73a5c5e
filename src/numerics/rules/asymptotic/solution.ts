/** The polynomial of an `Equation`, carried along the line by its Taylor series. */
import { Pair } from '../../arithmetic/pairs';
import { type Equation, LARGE, RESCALE } from './equation';

/** A step that turns by pi and grows by e^16, the most that is asked for, needs under 100 terms. */
const MOST_TERMS = 128;
/** A term that is rounded to doubles errs by 2^-53, and hands that on to the few next ones. */
const DOUBLE_ERROR = 2 ** -50;

const INVERSE_FACTORIALS = [new Pair(1)];
for (let k = 1; k <= MOST_TERMS; k++) INVERSE_FACTORIALS.push(INVERSE_FACTORIALS[k - 1].copy().over(new Pair(k)));

export class Solution {
  readonly s = new Pair();
  /** The value and the derivative at s, both over 2^exponent. */
  readonly y = new Pair();
  readonly slope = new Pair();
  exponent = 0;
  private readonly lambdas: Pair[];
  private readonly scratch = Array.from({ length: 7 }, () => new Pair());

  /** @param tolerance The error of one step, against the amplitude of y. */
  constructor(
    readonly equation: Equation,
    private readonly tolerance: number,
  ) {
    const length = Math.min(equation.n, MOST_TERMS);
    this.lambdas = Array.from({ length }, (_, k) => equation.lambda(k, new Pair()));
  }

  /**
   * Starts at a point among the zeros, by the recurrence of the derivatives from the n-th down (Gil, Segura and Temme
   * 2019). They form a Sturm sequence, so their changes of sign count zeros. Costs O(n).
   *
   * @returns The number of zeros above the point.
   */
  startAt(point: number): number {
    const { equation, s, y, slope } = this;
    const [sigma, sigmaSlope, tau, factor, next] = this.scratch;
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
   * Moves by h, which must be well within the distance to an end. With d[k] = h^k times derivative k, the equation
   * gives d[k+2] = lead[k] d[k+1] + lambda[k] lag d[k]. Terms are summed in pairs until doubles are enough for them.
   */
  advance(h: number): void {
    const { equation, lambdas, s, y, slope, scratch } = this;
    const lead = scratch[0];
    const rise = scratch[1];
    const lag = scratch[2];
    const change = scratch[3];
    const factor = scratch[4];
    let previous = scratch[5];
    let current = scratch[6];
    lag.assign(-h).over(equation.sigma(s, factor));
    equation.tau(s, lead).times(lag);
    equation.sigmaSlope(s, rise).times(lag);
    lag.timesNumber(h);
    previous.set(y);
    current.set(slope).timesNumber(h);
    y.plus(current);
    change.assign(0);

    // `change` will be divided by h, so a short step is judged by the size of its own terms.
    const size = Math.abs(current.high) + Math.abs(previous.high * lag.high * lambdas[0].high);
    const negligible = size * this.tolerance;
    const last = lambdas.length - 1;
    let k = 0;
    while (k < last) {
      previous.times(factor.set(lambdas[k]).times(lag)).plusProduct(lead, current);
      const next = previous;
      previous = current;
      current = next;
      lead.plus(rise);
      k++;
      y.plusProduct(current, INVERSE_FACTORIALS[k + 1]);
      change.plusProduct(current, INVERSE_FACTORIALS[k]);
      if (reach(previous.high, current.high, lead.high, lambdas[k].high * lag.high, k) * DOUBLE_ERROR < negligible)
        break;
    }

    let before = previous.high;
    let term = current.high;
    let leading = lead.high;
    let rest = 0;
    let changeRest = 0;
    while (k < last) {
      const next = leading * term + lambdas[k].high * lag.high * before;
      before = term;
      term = next;
      leading += rise.high;
      k++;
      rest += term * INVERSE_FACTORIALS[k + 1].high;
      changeRest += term * INVERSE_FACTORIALS[k].high;
      if (reach(before, term, leading, lambdas[k].high * lag.high, k) < negligible) break;
    }
    y.plusNumber(k === MOST_TERMS - 1 ? NaN : rest);
    slope.plus(change.plusNumber(changeRest).over(factor.assign(h)));
    s.plusNumber(h);
    this.rescale();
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

/** A bound on the next two terms of the derivative's series, of which either may vanish by chance. */
function reach(before: number, term: number, lead: number, lag: number, k: number): number {
  const next = Math.abs(lead * term) + Math.abs(lag * before);
  return (next + Math.abs(lag * term) / (k + 2)) * INVERSE_FACTORIALS[k + 1].high;
}
