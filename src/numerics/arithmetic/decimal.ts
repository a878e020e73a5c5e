/** Between BigInt floats and decimal text. */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';

export const BITS_PER_DIGIT = Math.log2(10);
const TEN = big.fromNumber(10);
const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,13}))?$/i;

/** Reads a decimal as `digits` 10^`power`, exactly. */
export function splitDecimal(text: string): { digits: bigint; power: number } | undefined {
  const [, sign, whole = '', fraction = '', power = '0'] = DECIMAL.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  return { digits: BigInt(sign + whole + fraction), power: Number(power) - fraction.length };
}

/** NaN if the text is no decimal. */
export function fromDecimal(text: string, bits: number): BigFloat {
  const parts = splitDecimal(text);
  if (!parts) return big.NAN;
  const power = big.powInt(TEN, Math.abs(parts.power), bits + 8);
  return (parts.power < 0 ? big.div : big.mul)(big.fromBigInt(parts.digits), power, bits);
}

/** A finite x to `digits` significant digits, in the manner of `toPrecision`. Zero is "0". */
export function toDecimal(x: BigFloat, digits: number): string {
  if (big.isZero(x)) return '0';
  const bits = Math.ceil(digits * BITS_PER_DIGIT) + 64;
  const figuresAt = (power: number): string => {
    const scaled = big.mul(big.abs(x), big.powInt(TEN, digits - 1 - power, bits), bits);
    return big.toBigInt(big.nearestInteger(scaled)).toString();
  };
  // Start below the true power of ten: from above, 0.96 to one digit would pass for 1.
  const estimate = big.log2Of(x) / BITS_PER_DIGIT;
  let power = Math.floor(estimate - 1e-9 - 1e-15 * Math.abs(estimate));
  let figures = figuresAt(power);
  while (figures.length > digits) figures = figuresAt(++power);

  const sign = x.sign < 0 ? '-' : '';
  const pointAfter = (place: number): string =>
    place < digits ? `${figures.slice(0, place)}.${figures.slice(place)}` : figures;
  if (power < -6 || power >= digits) return `${sign}${pointAfter(1)}e${power < 0 ? '' : '+'}${power}`;
  return sign + (power < 0 ? `0.${'0'.repeat(-power - 1)}${figures}` : pointAfter(power + 1));
}

/** A few digits of x, for a message. */
export function brief(x: BigFloat, digits = 4): string {
  if (!big.isFinite(x)) return x === big.NAN ? 'undefined' : x.sign > 0 ? 'infinity' : '-infinity';
  const near = big.toNumber(x);
  if (Math.abs(x.exponent) < 1000) return String(Number(near.toPrecision(Math.min(digits, 17))));
  return toDecimal(x, digits);
}
