/**
 * Vectors of triples of doubles, each part far smaller than the one before, whose sum carries about 155 bits. As with
 * pairs, the error of a sum is measured against its operands. An array holds the three parts of each number in turn.
 */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import { twoTo } from './integers';
import { productError, sumError } from './pairs';

const CARRIED = 165;
/** Below 2^LEAST the last part would underflow. */
const LEAST = -800;

/** Sets number j to x 2^-exponent; to 0 if that is tiny. */
export function setTriple(into: Float64Array, j: number, x: BigFloat, exponent = 0): Float64Array {
  const { sign, mantissa, length, exponent: own } = big.round(x, CARRIED);
  const unit = own - exponent < LEAST || length === 0 ? 0 : sign * twoTo(own - length - exponent);
  const high = Number(mantissa);
  const rest = mantissa - BigInt(high);
  const middle = Number(rest);
  into[3 * j] = high * unit;
  into[3 * j + 1] = middle * unit;
  into[3 * j + 2] = Number(rest - BigInt(middle)) * unit;
  return into;
}

export const tripleOf = (x: BigFloat): Float64Array => setTriple(new Float64Array(3), 0, x);

/** `into` = a + b. `into` may be either; `b` may be a single number, which then serves for all. */
export function addTriples(into: Float64Array, a: Float64Array, b: Float64Array): void {
  const stride = b.length === 3 ? 0 : 3;
  for (let j = 0, k = 0; j < into.length; j += 3, k += stride) {
    const high = a[j] + b[k];
    const carry = sumError(a[j], b[k]);
    const both = a[j + 1] + b[k + 1];
    const middle = both + carry;
    const low = sumError(a[j + 1], b[k + 1]) + sumError(both, carry) + (a[j + 2] + b[k + 2]);
    const rest = sumError(high, middle);
    into[j] = high + middle;
    into[j + 1] = rest + low;
    into[j + 2] = sumError(rest, low);
  }
}

/** `into` = a b, likewise. */
export function mulTriples(into: Float64Array, a: Float64Array, b: Float64Array): void {
  const stride = b.length === 3 ? 0 : 3;
  for (let j = 0, k = 0; j < into.length; j += 3, k += stride) {
    const x = a[j];
    const y = b[k];
    const xMiddle = a[j + 1];
    const yMiddle = b[k + 1];
    const carry = productError(x, y);
    const crossed = x * yMiddle + xMiddle * y;
    const roundings = productError(x, yMiddle) + productError(xMiddle, y) + sumError(x * yMiddle, xMiddle * y);
    into[j + 2] = roundings + sumError(crossed, carry) + (x * b[k + 2] + xMiddle * yMiddle + a[j + 2] * y);
    into[j + 1] = crossed + carry;
    into[j] = x * y;
  }
}

/** The sum of the numbers, which are used up: the upper half is added to the lower, again and again. */
export function sumOfTriples(terms: Float64Array): BigFloat {
  for (let count = terms.length / 3; count > 1; count -= count >> 1) {
    const lower = terms.subarray(0, 3 * (count >> 1));
    addTriples(lower, lower, terms.subarray(3 * count - lower.length, 3 * count));
  }
  const [high, middle, low] = Array.from(terms.subarray(0, 3), big.fromNumber);
  return big.add(high, big.add(middle, low, CARRIED), CARRIED);
}
