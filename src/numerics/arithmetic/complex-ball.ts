/** Complex balls and their elementary functions, on the principal branches. A real argument takes the real way. */
import { type Ball, type Balls, EXACT_ZERO, UNDEFINED, signOf, undecided, upperMagnitude } from './ball';
import * as big from './bigfloat';
import { type Complex, ComplexField } from './complex';
import { pi } from './constants';

export type ComplexBall = Complex<Ball>;

export class ComplexBalls extends ComplexField<Ball> {
  readonly i: ComplexBall;

  constructor(override readonly real: Balls) {
    super(real);
    this.i = this.timesI(this.one);
  }

  half(z: ComplexBall): ComplexBall {
    return { re: this.real.scale(z.re, -1), im: this.real.scale(z.im, -1) };
  }

  inverse(z: ComplexBall): ComplexBall {
    return this.div(this.one, z);
  }

  abs(z: ComplexBall): Ball {
    return this.isReal(z) ? this.real.abs(z.re) : this.real.sqrt(this.norm(z));
  }

  /** In (-pi, pi]. */
  arg({ re, im }: ComplexBall): Ball {
    const { real } = this;
    if (im === EXACT_ZERO && signOf(re) >= 0) return EXACT_ZERO;
    if (big.magnitude(im.mid) > big.magnitude(re.mid)) {
      const quarterTurn = real.scale(real.constant(pi), -1);
      return real.sub(im.mid.sign > 0 ? quarterTurn : real.neg(quarterTurn), real.atan(real.div(re, im)));
    }
    const angle = real.atan(real.div(im, re));
    if (re.mid.sign > 0) return angle;
    const side = signOf(im);
    if (Number.isNaN(side)) return undecided(im);
    return side < 0 ? real.sub(angle, real.constant(pi)) : real.add(angle, real.constant(pi));
  }

  sqrt(z: ComplexBall): ComplexBall {
    const { real } = this;
    const left = z.re.mid.sign < 0;
    if (this.isReal(z)) return left ? this.timesI(this.lift(real.sqrt(real.neg(z.re)))) : this.lift(real.sqrt(z.re));
    const larger = real.sqrt(real.scale(real.add(this.abs(z), real.abs(z.re)), -1));
    const smaller = real.scale(real.div(z.im, larger), -1);
    if (!left) return { re: larger, im: smaller };
    const side = signOf(z.im);
    if (Number.isNaN(side)) return this.lift(undecided(z.im));
    return { re: real.abs(smaller), im: side < 0 ? real.neg(larger) : larger };
  }

  exp(z: ComplexBall): ComplexBall {
    const size = this.real.exp(z.re);
    if (this.isReal(z)) return this.lift(size);
    const [im, re] = this.real.sinCos(z.im);
    return this.scale({ re, im }, size);
  }

  expm1(z: ComplexBall): ComplexBall {
    return this.isReal(z) ? this.lift(this.real.expm1(z.re)) : this.sub(this.exp(z), this.one);
  }

  log(z: ComplexBall): ComplexBall {
    const { real } = this;
    const re = this.isReal(z) ? real.log(real.abs(z.re)) : real.scale(real.log(this.norm(z)), -1);
    return { re, im: this.arg(z) };
  }

  log1p(z: ComplexBall): ComplexBall {
    if (this.isReal(z) && upperMagnitude(z.re) <= -1) return this.lift(this.real.log1p(z.re));
    return this.log(this.add(this.one, z));
  }

  sinhCosh(z: ComplexBall): [sinh: ComplexBall, cosh: ComplexBall] {
    if (z.re.mid.sign < 0) {
      const [sinh, cosh] = this.sinhCosh(this.neg(z));
      return [this.neg(sinh), cosh];
    }
    const { real } = this;
    const excess = real.expm1(z.re);
    const grown = real.add(excess, real.one);
    const decayed = real.div(real.one, grown);
    const cosh = z.re === EXACT_ZERO ? real.one : real.scale(real.add(grown, decayed), -1);
    const small = upperMagnitude(z.re) < 0;
    const sinh = real.scale(small ? real.mul(excess, real.add(real.one, decayed)) : real.sub(grown, decayed), -1);
    if (this.isReal(z)) return [this.lift(sinh), this.lift(cosh)];
    const [sin, cos] = real.sinCos(z.im);
    return [
      { re: real.mul(sinh, cos), im: real.mul(cosh, sin) },
      { re: real.mul(cosh, cos), im: real.mul(sinh, sin) },
    ];
  }

  sinCos(z: ComplexBall): [sin: ComplexBall, cos: ComplexBall] {
    if (this.isReal(z)) {
      const [sin, cos] = this.real.sinCos(z.re);
      return [this.lift(sin), this.lift(cos)];
    }
    const [sinh, cosh] = this.sinhCosh(this.timesI(z));
    return [this.neg(this.timesI(sinh)), cosh];
  }

  powInt(z: ComplexBall, k: number): ComplexBall {
    if (this.isReal(z)) return this.lift(this.real.powInt(z.re, k));
    if (k < 0) return this.inverse(this.powInt(z, -k));
    if (k <= 1) return k === 0 ? this.one : z;
    const half = this.powInt(z, Math.floor(k / 2));
    const square = this.mul(half, half);
    return k % 2 === 0 ? square : this.mul(square, z);
  }

  pow(z: ComplexBall, power: ComplexBall): ComplexBall {
    const { re } = power;
    if (this.isReal(power) && re.radius === -Infinity && re.mid.exponent <= 40) {
      if (big.isInteger(re.mid)) return this.powInt(z, big.toNumber(re.mid));
      if (big.isInteger(big.scale(re.mid, 1))) return this.powInt(this.sqrt(z), 2 * big.toNumber(re.mid));
    }
    if (z.re === EXACT_ZERO && z.im === EXACT_ZERO) {
      const sign = signOf(re);
      return sign > 0 ? this.zero : this.lift(sign <= 0 ? UNDEFINED : undecided(re));
    }
    return this.exp(this.mul(power, this.log(z)));
  }
}
