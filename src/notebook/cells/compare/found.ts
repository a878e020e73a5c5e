/** Turns what the `poles` task found into entries of a pole list. */
import type { ComplexOf, Decimal, PolesResult } from '../../../numerics/tasks/contract';
import { digitsOf } from '../../decimals';
import { newPole } from '../../rules/pole-edits';
import type { PoleEntry } from '../../rules/poles';

/** Outside these powers of ten, a number is written with an exponent. */
const PLAIN = { least: -5, most: 9 };

/** Every digit, without the zeros that follow the last. */
function shortest(value: Decimal): string {
  const { negative, exponent, ...parts } = digitsOf(value)!;
  const digits = parts.digits.replace(/0+$/, '');
  if (!digits) return '0';
  const plain = exponent >= PLAIN.least && exponent <= PLAIN.most;
  const text = plain ? '0'.repeat(Math.max(0, -exponent)) + digits.padEnd(exponent + 1, '0') : digits;
  const point = plain ? Math.max(0, exponent) + 1 : 1;
  const fraction = text.length > point ? `.${text.slice(point)}` : '';
  return `${negative ? '-' : ''}${text.slice(0, point)}${fraction}${plain ? '' : `e${exponent}`}`;
}

/** For a point on the real axis or above it. */
export function pointText(at: ComplexOf<Decimal>): string {
  const [re, im] = [shortest(at.re), shortest(at.im)];
  if (im === '0') return re;
  return re === '0' ? `${im}i` : `${re} + ${im}i`;
}

/** The ids depend on the place in the list only, so that a handle stays the same one as its pole moves. */
export function foundPoles({ poles }: Pick<PolesResult, 'poles'>): PoleEntry[] {
  return poles.map(({ at, order }, index) => ({ ...newPole(pointText(at), `found-${index}`), order: String(order) }));
}
