/** The double-exponential maps of Takahasi and Mori (1974), from the line of u onto a piece. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { exp } from '../arithmetic/elementary';
import { difference } from '../formula/expression';
import type { Landmark } from '../formula/survey/survey';
import { realValue } from '../formula/values';
import { cost, spend } from '../job';
import type { Piece } from './pieces';

export interface Mapped {
  /** The point is `offset` from this end, however small that is. */
  anchor: Landmark;
  offset: BigFloat;
  /** |dt/du|. */
  slope: BigFloat;
}

/**
 * A finite piece has t = tanh((3/2) sinh u), scaled; 3/2 does as well as the usual pi/2 and is exact. A tail has
 * t = exp(u - exp(-u)) where the weight falls fast, and t = exp(sinh u) where it falls like a power.
 */
export function mapOf(piece: Piece, bits: number): (u: number) => Mapped {
  const r = bigFloats(bits + 8);
  const length = piece.kind === 'finite' ? realValue(difference(piece.to.place, piece.from.place), r.bits) : big.ONE;
  const three = big.fromNumber(3);
  return (u) => {
    spend(cost(8 * Math.sqrt(bits), bits));
    // The outer exponential magnifies the error of its argument by the size of that argument.
    const inner = bigFloats(r.bits + Math.ceil(1.5 * Math.min(Math.abs(u), 40)));
    const growing = exp(big.fromNumber(u), inner.bits);
    const fading = inner.div(big.ONE, growing);
    const sinh = big.scale(inner.sub(growing, fading), -1);
    const cosh = big.scale(r.add(growing, fading), -1);
    if (piece.kind === 'finite') {
      const ratio = exp(inner.mul(big.neg(three), big.abs(sinh)), r.bits);
      const share = r.div(big.ONE, r.add(big.ONE, ratio));
      const distance = r.mul(r.mul(length, ratio), share);
      const slope = r.mul(r.mul(distance, share), r.mul(three, cosh));
      return u <= 0
        ? { anchor: piece.from, offset: distance, slope }
        : { anchor: piece.to, offset: big.neg(distance), slope };
    }
    const distance = big.scale(
      piece.heavy ? exp(sinh, r.bits) : r.mul(growing, exp(big.neg(fading), r.bits)),
      piece.unit,
    );
    const slope = r.mul(distance, piece.heavy ? cosh : r.add(big.ONE, fading));
    return { anchor: piece.anchor, offset: piece.direction > 0 ? distance : big.neg(distance), slope };
  };
}
