/** The value and the derivatives of a real formula at one place. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { Refusal, refuse } from '../failure';
import { type Expr, difference } from '../formula/expression';
import { compare, evaluateAt, finite, realValue } from '../formula/values';
import type { Interval } from '../measures/measure';
import { derivativesAt } from '../rules/derivatives';

/**
 * Orders 0 to `order`. At an end of `range` they are taken from within, so that the formula need not exist beyond it.
 * A derivative that does not exist is refused.
 */
export function jetAt(f: Expr, place: Expr, order: number, range: Interval, bits: number, field: string): BigFloat[] {
  const { from, to } = range;
  const where = (): string => `t = ${brief(realValue(place, 53), 10)}`;
  const length = from && to ? big.log2Of(realValue(difference(to, from), 24)) : 0;
  const inwards = from && compare(place, from) === 0 ? [1] : to && compare(place, to) === 0 ? [-1] : undefined;
  const sides = (length > -Infinity && inwards) || [1, -1];
  try {
    const jet = [finite(evaluateAt(f, place, { bits, componentwise: true }, sides), () => `At ${where()} the formula`)];
    if (order > 0) {
      const unit = Number.isFinite(length) ? Math.min(0, length - 4) : 0;
      jet.push(...derivativesAt(f, { place, sides, unit }, order, bits).slice(1));
    }
    if (jet.some(({ im }) => im !== big.ZERO)) refuse('not-real', `At ${where()} the formula is not real.`);
    return jet.map(({ re }) => re);
  } catch (error) {
    if (!(error instanceof Refusal) || error.notice.code === 'too-much-work') throw error;
    const { code, message } = error.notice;
    const lack = `The formula has no derivative${order > 1 ? ` of order ${order}` : ''} at ${where()}, where one is needed.`;
    return refuse(code, message.startsWith('At ') ? message : lack, field);
  }
}
