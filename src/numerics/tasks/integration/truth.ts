/** The value against which a run in doubles is judged. */
import { integrateAutomatically, lengthOn } from '../../adaptive/auto';
import type { Outcome } from '../../adaptive/method';
import * as big from '../../arithmetic/bigfloat';
import type { Expr } from '../../formula/expression';

export const TRUE_DIGITS = 21;
export const TRUE_BITS = 72;

/** By `auto`, to a millionth of the rounding of a double. */
export function trueIntegral(f: Expr, on: Expr[]): Outcome {
  const tolerance = { relative: big.fromLog2(-TRUE_BITS), absolute: big.ZERO };
  return integrateAutomatically(() => lengthOn(f, on), { f, tolerance });
}
