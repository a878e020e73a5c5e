/** Complex numbers over any field. */
import type { Field } from './arithmetic';

export interface Complex<T> {
  readonly re: T;
  readonly im: T;
}

/**
 * The field's own `zero`, as an imaginary part, marks a real number and takes the short way. Division does not guard
 * against overflow, which BigInt floats do not need.
 */
export class ComplexField<T> implements Field<Complex<T>> {
  readonly zero: Complex<T>;
  readonly one: Complex<T>;

  constructor(readonly real: Field<T>) {
    this.zero = this.lift(real.zero);
    this.one = this.lift(real.one);
  }

  lift(re: T): Complex<T> {
    return { re, im: this.real.zero };
  }

  isReal(z: Complex<T>): boolean {
    return z.im === this.real.zero;
  }

  fromNumber(x: number): Complex<T> {
    return this.lift(this.real.fromNumber(x));
  }

  add(a: Complex<T>, b: Complex<T>): Complex<T> {
    return { re: this.real.add(a.re, b.re), im: this.isReal(b) ? a.im : this.real.add(a.im, b.im) };
  }

  sub(a: Complex<T>, b: Complex<T>): Complex<T> {
    return { re: this.real.sub(a.re, b.re), im: this.isReal(b) ? a.im : this.real.sub(a.im, b.im) };
  }

  neg(z: Complex<T>): Complex<T> {
    return { re: this.real.neg(z.re), im: this.real.neg(z.im) };
  }

  conjugate(z: Complex<T>): Complex<T> {
    return { re: z.re, im: this.real.neg(z.im) };
  }

  timesI(z: Complex<T>): Complex<T> {
    return { re: this.real.neg(z.im), im: z.re };
  }

  /** z times the real number x. */
  scale(z: Complex<T>, x: T): Complex<T> {
    return { re: this.real.mul(z.re, x), im: this.isReal(z) ? z.im : this.real.mul(z.im, x) };
  }

  /** |z|^2. */
  norm(z: Complex<T>): T {
    return this.real.add(this.real.mul(z.re, z.re), this.real.mul(z.im, z.im));
  }

  mul(a: Complex<T>, b: Complex<T>): Complex<T> {
    if (this.isReal(b)) return this.scale(a, b.re);
    if (this.isReal(a)) return this.scale(b, a.re);
    const { real } = this;
    return {
      re: real.sub(real.mul(a.re, b.re), real.mul(a.im, b.im)),
      im: real.add(real.mul(a.re, b.im), real.mul(a.im, b.re)),
    };
  }

  div(a: Complex<T>, b: Complex<T>): Complex<T> {
    if (!this.isReal(b)) return this.div(this.mul(a, this.conjugate(b)), this.lift(this.norm(b)));
    return { re: this.real.div(a.re, b.re), im: this.isReal(a) ? a.im : this.real.div(a.im, b.re) };
  }
}
