/** The polynomial omega whose zeros are the poles of a rational rule, scaled to omega(0) = 1. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { type Expr, negative, real } from '../formula/expression';
import type { Landmark } from '../formula/survey/survey';
import { compare, realValue, scaleBits, signOf } from '../formula/values';
import { cost, spend } from '../job';

/** A real pole, or a conjugate pair, of order one. */
export interface Root {
  re: Expr;
  /** Absent for a real pole. */
  im?: Expr;
}

interface RootValue {
  re: BigFloat;
  imSquared?: BigFloat;
}

/** What the divisors made from the first few of the same roots have in common. */
interface Shared {
  values: Map<number, RootValue[]>;
  /** For a point: the product of so many factors, not yet scaled. A longer divisor goes on from there. */
  products: WeakMap<object, { count: number; product: BigFloat; quotient?: BigFloat }>;
}

const NO_FACTORS = { count: 0, product: big.ONE };

export class Divisor {
  /** The degree, m. */
  readonly degree: number;
  private readonly scales = new Map<number, BigFloat>();

  constructor(
    private readonly all: readonly Root[],
    private readonly count = all.length,
    private readonly shared: Shared = { values: new Map(), products: new WeakMap() },
  ) {
    this.degree = this.roots.reduce((degree, { im }) => degree + (im ? 2 : 1), 0);
  }

  get roots(): readonly Root[] {
    return this.all.slice(0, this.count);
  }

  /** As many of the first roots as fit in that degree. */
  upTo(degree: number): Divisor {
    let count = 0;
    for (let left = degree; count < this.count && (left -= this.all[count].im ? 2 : 1) >= 0;) count++;
    return new Divisor(this.all, count, this.shared);
  }

  /** Whether omega is even. */
  isEven(): boolean {
    const values = this.values(64);
    const order = this.roots.map((root, k) => ({
      root,
      key: [Math.abs(big.toNumber(values[k].re)), big.toNumber(values[k].imSquared ?? big.ZERO)],
    }));
    order.sort((a, b) => a.key[0] - b.key[0] || a.key[1] - b.key[1]);
    const [left, right] = [-1, 1].map((side) =>
      order.filter(({ root }) => signOf(root.re) === side).map(({ root }) => root),
    );
    const atZero = this.roots.filter(({ re, im }) => !im && signOf(re) === 0).length;
    const mirrored = (a: Root, b: Root): boolean =>
      compare(a.re, negative(b.re)) === 0 && (a.im && b.im ? compare(a.im, b.im) === 0 : a.im === b.im);
    return atZero % 2 === 0 && left.length === right.length && left.every((root, k) => mirrored(root, right[k]));
  }

  /** The poles as narrow features of the weight over omega. */
  landmarks(): Landmark[] {
    return [...new Set(this.roots)].map(({ re, im }) => {
      const width = im ? big.log2Of(realValue(im, 53)) - 1.5 : -Infinity;
      return { place: re, x: realValue(re, 200 + scaleBits(re) + (im ? scaleBits(im) : 0)), singular: false, width };
    });
  }

  /** The first Taylor coefficients of omega at t, in the given arithmetic. */
  seriesAt<T>(a: Arithmetic<T>, t: T, length: number): T[] {
    const values = this.values(a.bits + 8);
    let series = Array.from({ length }, (_, d) => (d === 0 ? a.from(this.scale(a.bits + 8)) : a.zero));
    for (let k = 0; k < this.count; k++) {
      const { re, imSquared } = values[k];
      const gap = a.sub(t, a.from(re));
      const factor = imSquared ? [a.add(a.mul(gap, gap), a.from(imSquared)), a.add(gap, gap), a.one] : [gap, a.one];
      const last = series;
      series = last.map((term, d) =>
        factor
          .slice(1, d + 1)
          .reduce((sum, next, j) => a.add(sum, a.mul(next, last[d - 1 - j])), a.mul(factor[0], term)),
      );
    }
    spend(cost(4 * this.count * length, a.bits));
    return series;
  }

  /** 1/omega, as a constant and the distinct roots with their powers. */
  reciprocal(): { constant: Expr; factors: { root: Root; power: number }[] } {
    const factors: { root: Root; power: number }[] = [];
    const same = (a: Root, b: Root): boolean =>
      compare(a.re, b.re) === 0 && (a.im && b.im ? compare(a.im, b.im) === 0 : a.im === b.im);
    for (const root of this.roots) {
      const known = factors.find((other) => same(other.root, root));
      if (known) known.power--;
      else factors.push({ root, power: -1 });
    }
    return { constant: real((bits) => big.div(big.ONE, this.scale(bits + 8), bits)), factors };
  }

  /** log2 |omega| at a point. */
  log2At(point: { x: BigFloat }, bits: number): number {
    return big.log2Of(this.productAt(point, bits).product) + big.log2Of(this.scale(bits));
  }

  /** A point's mass over omega. The same point must come with the same bits each time. */
  divide(point: { x: BigFloat; mass: BigFloat }, bits: number): BigFloat {
    const known = this.productAt(point, bits);
    return (known.quotient ??= big.div(point.mass, big.mul(known.product, this.scale(bits), bits), bits));
  }

  /** The same for a point that will not come again, of which nothing is kept. */
  divideOnce(x: BigFloat, mass: BigFloat, bits: number): BigFloat {
    return big.div(mass, big.mul(this.continued(NO_FACTORS, x, bits), this.scale(bits), bits), bits);
  }

  private productAt(point: { x: BigFloat }, bits: number): { product: BigFloat; quotient?: BigFloat } {
    let known = this.shared.products.get(point);
    if (known?.count === this.count) return known;
    const start = known && known.count < this.count ? known : NO_FACTORS;
    this.shared.products.set(point, (known = { count: this.count, product: this.continued(start, point.x, bits) }));
    return known;
  }

  /** The product of all factors at x, from that of the first few. */
  private continued(start: { count: number; product: BigFloat }, x: BigFloat, bits: number): BigFloat {
    const values = this.values(bits);
    let { product } = start;
    for (let k = start.count; k < this.count; k++) {
      const { re, imSquared } = values[k];
      const gap = big.sub(x, re, bits);
      product = big.mul(product, imSquared ? big.add(big.mul(gap, gap, bits), imSquared, bits) : gap, bits);
    }
    spend(cost(4 * (this.count - start.count), bits));
    return product;
  }

  /** What makes the monic product 1 at 0, the factors of poles at 0 aside. */
  private scale(bits: number): BigFloat {
    let scale = this.scales.get(bits);
    if (!scale) {
      const r = bigFloats(bits + 16);
      const atZero = this.values(bits)
        .slice(0, this.count)
        .map(({ re, imSquared }) =>
          imSquared ? r.add(r.mul(re, re), imSquared) : re === big.ZERO ? r.one : r.neg(re),
        );
      this.scales.set(
        bits,
        (scale = r.div(
          r.one,
          atZero.reduce((a, b) => r.mul(a, b), r.one),
        )),
      );
    }
    return scale;
  }

  private values(bits: number): RootValue[] {
    let values = this.shared.values.get(bits);
    if (!values) {
      values = this.all.map(({ re, im }) => {
        const height = im && realValue(im, bits);
        return { re: realValue(re, bits), imSquared: height && big.mul(height, height, bits) };
      });
      this.shared.values.set(bits, values);
    }
    return values;
  }
}
