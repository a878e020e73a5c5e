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

/** No doubly exponential end is followed beyond this u. */
const LARGEST_U = 32;
const PARTS = 8;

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
  const exponentials = new Map<number, BigFloat>();
  // The outer exponential magnifies the error of its argument by the size of that argument.
  const inner = bigFloats(r.bits + 1.5 * LARGEST_U);
  const expOf = (u: number): BigFloat => {
    if (!exponentials.has(u)) exponentials.set(u, exp(big.fromNumber(u), inner.bits));
    return exponentials.get(u) as BigFloat;
  };

  const place = (u: number): Omit<Mapped, 'anchor'> => {
    spend(cost(5 * Math.sqrt(bits), bits));
    // Few values of either part occur.
    const coarse = Math.floor(u * PARTS) / PARTS;
    const growing = inner.mul(expOf(coarse), expOf(u - coarse));
    const fading = inner.div(big.ONE, growing);
    const sinh = big.scale(inner.sub(growing, fading), -1);
    const cosh = big.scale(r.add(growing, fading), -1);
    if (piece.kind === 'finite') {
      const ratio = exp(inner.mul(big.neg(three), sinh), r.bits);
      const share = r.div(big.ONE, r.add(big.ONE, ratio));
      const offset = r.mul(r.mul(length, ratio), share);
      return { offset, slope: r.mul(r.mul(offset, share), r.mul(three, cosh)) };
    }
    const offset = big.scale(
      piece.heavy ? exp(sinh, r.bits) : r.mul(growing, exp(big.neg(fading), r.bits)),
      piece.unit,
    );
    return { offset, slope: r.mul(offset, piece.heavy ? cosh : r.add(big.ONE, fading)) };
  };

  if (piece.kind === 'tail') {
    return (u) => {
      const { offset, slope } = place(u);
      return { anchor: piece.anchor, offset: piece.direction > 0 ? offset : big.neg(offset), slope };
    };
  }
  /** The two halves of a finite piece are mirror images. */
  const places = new Map<number, Omit<Mapped, 'anchor'>>();
  return (u) => {
    const known = places.get(Math.abs(u)) ?? place(Math.abs(u));
    places.set(Math.abs(u), known);
    return u <= 0
      ? { anchor: piece.from, ...known }
      : { anchor: piece.to, offset: big.neg(known.offset), slope: known.slope };
  };
}
