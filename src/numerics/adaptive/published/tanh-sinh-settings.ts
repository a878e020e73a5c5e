/** Tanh-sinh quadrature in doubles, and on BigInt floats. */
import { bigFloats, doubles } from '../../arithmetic/arithmetic';
import { EXACT_ZERO } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { pi } from '../../arithmetic/constants';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { exp } from '../../arithmetic/elementary';
import { isDefined } from '../../formula/evaluate';
import { type Expr, difference } from '../../formula/expression';
import { evaluateOrLimit, extendedValue, realValue } from '../../formula/values';
import { cost, spend } from '../../job';
import type { Tolerance } from '../method';
import type { Options, Result, Routine } from './run';
import { type Setting, tanhSinh } from './tanh-sinh';

/** For the rounding in sums of 2^17 terms, the exponential's magnification of it, and some cancellation. */
const GUARD_BITS = 48;

function shapeOf(finiteFrom: boolean, finiteTo: boolean): Setting<unknown>['shape'] {
  if (finiteFrom) return finiteTo ? 'finite' : 'above';
  return finiteTo ? 'below' : 'line';
}

/** Either end may be infinite. Nodes that round to an end are left out, so a singular end away from 0 costs digits. */
export const tanhSinhInDoubles: Routine = (f, from, to, { relative, absolute = 0, record }) =>
  tanhSinh({
    arithmetic: doubles,
    from,
    to,
    shape: shapeOf(Number.isFinite(from), Number.isFinite(to)),
    length: to - from,
    halfPi: Math.PI / 2,
    exp: Math.exp,
    size: (x) => Math.log2(Math.abs(x)),
    f: (anchor, offset) => {
      const x = (anchor === 'from' ? from : anchor === 'to' ? to : 0) + offset;
      return from < x && x < to ? f(x) : undefined;
    },
    relative: Math.log2(relative),
    absolute: Math.log2(absolute),
    record,
  });

export interface Precise {
  digits: number;
  tolerance: Tolerance;
  record?: Options['record'];
}

/** Points are offsets from the exact ends, and the integrand is evaluated to full accuracy however near they lie. */
export function tanhSinhToDigits(
  f: Expr,
  from: Expr,
  to: Expr,
  { digits, tolerance, record }: Precise,
): Result<BigFloat> {
  const bits = Math.max(64, Math.ceil(digits * BITS_PER_DIGIT) + GUARD_BITS);
  const ends = [from, to].map((end) => extendedValue(end, 64));
  const shape = shapeOf(big.isFinite(ends[0]), big.isFinite(ends[1]));
  const anchors = { from, to, origin: undefined };
  return tanhSinh({
    arithmetic: bigFloats(bits),
    from: big.toNumber(ends[0]),
    to: big.toNumber(ends[1]),
    shape,
    length: shape === 'finite' ? realValue(difference(to, from), bits) : big.INFINITY,
    halfPi: big.scale(pi(bits), -1),
    exp: (x) => {
      spend(cost(5 * Math.sqrt(bits), bits));
      return exp(x, bits);
    },
    size: big.log2Of,
    f: (anchor, offset) => {
      const value = evaluateOrLimit(f, { anchor: anchors[anchor], offset }, { bits });
      if (!isDefined(value)) return big.NAN;
      if (!value.accurate) return big.INFINITY;
      return value.im === EXACT_ZERO ? value.re.mid : big.NAN;
    },
    relative: big.log2Of(tolerance.relative),
    absolute: big.log2Of(tolerance.absolute),
    record,
  });
}
