/** The double-exponential maps of Takahasi and Mori (1974), from the line of u onto a piece. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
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
const THREE = big.fromNumber(3);

export interface Mapped {
  /** The point is `offset` from this end, however small that is. */
  anchor: Landmark;
  offset: BigFloat;
  /** |dt/du|. */
  slope: BigFloat;
}

type Place = Omit<Mapped, 'anchor'>;

/**
 * The maps at one precision. The pieces of a grid share them, and with them their exponentials.
 *
 * A finite piece has t = tanh((3/2) sinh u), scaled; 3/2 does as well as the usual pi/2 and is exact. A tail has
 * t = exp(u - exp(-u)) where the weight falls fast, and t = exp(sinh u) where it falls like a power.
 */
export class Maps {
  private readonly r: Arithmetic<BigFloat>;
  /** The outer exponential magnifies the error of its argument by the size of that argument. */
  private readonly inner: Arithmetic<BigFloat>;
  private readonly exponentials = new Map<number, BigFloat>();
  private readonly onUnitLength = new Map<number, Place>();

  constructor(readonly bits: number) {
    this.r = bigFloats(bits + 8);
    this.inner = bigFloats(this.r.bits + 1.5 * LARGEST_U);
  }

  onto(piece: Piece): (u: number) => Mapped {
    const { r } = this;
    if (piece.kind === 'tail') {
      return (u) => {
        const { offset, slope } = this.onTail(u, piece);
        return { anchor: piece.anchor, offset: piece.direction > 0 ? offset : big.neg(offset), slope };
      };
    }
    const length = realValue(difference(piece.to.place, piece.from.place), r.bits);
    return (u) => {
      // The two halves are mirror images.
      const unscaled = this.onFinite(Math.abs(u));
      const [offset, slope] = [r.mul(length, unscaled.offset), r.mul(length, unscaled.slope)];
      return u <= 0 ? { anchor: piece.from, offset, slope } : { anchor: piece.to, offset: big.neg(offset), slope };
    };
  }

  private expOf(u: number): BigFloat {
    if (!this.exponentials.has(u)) this.exponentials.set(u, exp(big.fromNumber(u), this.inner.bits));
    return this.exponentials.get(u) as BigFloat;
  }

  private hyperbolic(u: number): Record<'growing' | 'fading' | 'sinh' | 'cosh', BigFloat> {
    const { r, inner, bits } = this;
    spend(cost(5 * Math.sqrt(bits), bits));
    // Few values of either part occur.
    const coarse = Math.floor(u * PARTS) / PARTS;
    const growing = inner.mul(this.expOf(coarse), this.expOf(u - coarse));
    const fading = inner.div(big.ONE, growing);
    return {
      growing,
      fading,
      sinh: big.scale(inner.sub(growing, fading), -1),
      cosh: big.scale(r.add(growing, fading), -1),
    };
  }

  private onFinite(u: number): Place {
    const { r, inner } = this;
    let place = this.onUnitLength.get(u);
    if (!place) {
      const { sinh, cosh } = this.hyperbolic(u);
      const ratio = exp(inner.mul(big.neg(THREE), sinh), r.bits);
      const share = r.div(big.ONE, r.add(big.ONE, ratio));
      const offset = r.mul(ratio, share);
      this.onUnitLength.set(u, (place = { offset, slope: r.mul(r.mul(offset, share), r.mul(THREE, cosh)) }));
    }
    return place;
  }

  private onTail(u: number, { heavy, unit }: { heavy: boolean; unit: number }): Place {
    const { r } = this;
    const { growing, fading, sinh, cosh } = this.hyperbolic(u);
    const offset = big.scale(heavy ? exp(sinh, r.bits) : r.mul(growing, exp(big.neg(fading), r.bits)), unit);
    return { offset, slope: r.mul(offset, heavy ? cosh : r.add(big.ONE, fading)) };
  }
}
