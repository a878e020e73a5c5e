/** The elementary functions and the constants. Inverse functions have the branch cuts of Kahan (1987). */
import { type Ball, type Balls, UNDEFINED, UNKNOWN, exact, logAdd, signOf, undecided } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { type Real, catalan, eulerGamma, pi } from '../arithmetic/constants';
import type { Definitions, FunctionDefinition } from './definition';
import { isZero, piOf } from './working';

type Unary = (c: ComplexBalls, z: ComplexBall) => ComplexBall;

const constant = (real: Real): FunctionDefinition => ({ apply: (c) => c.lift(c.real.constant(real)) });
const ofInverse =
  (f: Unary): Unary =>
  (c, z) =>
    f(c, c.inverse(z));
const quarterTurn = (c: ComplexBalls): ComplexBall => c.half(piOf(c));

/** Makes a function of real numbers undefined for other arguments. Unlike `ofReals`, it adds no guard bits. */
function realOnly(apply: (real: Balls, ...args: Ball[]) => Ball): FunctionDefinition['apply'] {
  return (c, ...args) => {
    const complex = args.find((z) => !c.isReal(z));
    if (complex) return c.lift(Number.isNaN(signOf(complex.im)) ? UNKNOWN : UNDEFINED);
    return c.lift(apply(c.real, ...args.map((z) => z.re)));
  };
}

/** From exp(-2z), which cannot overflow. */
const tanh: Unary = (c, z) => {
  if (z.re.mid.sign < 0) return c.neg(tanh(c, c.neg(z)));
  const excess = c.expm1(c.mul(z, c.fromNumber(-2)));
  return c.neg(c.div(excess, c.add(excess, c.fromNumber(2))));
};

const asinh: Unary = (c, z) => {
  if (z.re.mid.sign < 0 || (z.re === c.real.zero && z.im.mid.sign < 0)) return c.neg(asinh(c, c.neg(z)));
  const square = c.mul(z, z);
  return c.log1p(c.add(z, c.div(square, c.add(c.one, c.sqrt(c.add(c.one, square))))));
};

const acosh: Unary = (c, z) => {
  const excess = c.sub(z, c.one);
  if (c.isReal(z) && signOf(excess.re) < 0 && signOf(c.add(z, c.one).re) >= 0) return c.timesI(acos(c, z));
  return c.log1p(c.add(excess, c.mul(c.sqrt(excess), c.sqrt(c.add(z, c.one)))));
};

const atanh: Unary = (c, z) => c.half(c.sub(c.log1p(z), c.log1p(c.neg(z))));

const atan: Unary = (c, z) => (c.isReal(z) ? c.lift(c.real.atan(z.re)) : c.timesI(atanh(c, c.neg(c.timesI(z)))));

/** sqrt(1 - z^2), without cancellation near the ends. */
const cathetus: Unary = (c, z) => c.mul(c.sqrt(c.sub(c.one, z)), c.sqrt(c.add(c.one, z)));

const asin: Unary = (c, z) => {
  const other = cathetus(c, z);
  if (c.isReal(z) && c.isReal(other)) return c.lift(c.arg({ re: other.re, im: z.re }));
  return c.neg(c.timesI(c.log(c.add(c.timesI(z), other))));
};

const acos: Unary = (c, z) => {
  const other = cathetus(c, z);
  if (c.isReal(z) && c.isReal(other)) return c.lift(c.arg({ re: z.re, im: other.re }));
  return c.sub(quarterTurn(c), asin(c, z));
};

const log = (c: ComplexBalls, z: ComplexBall, base?: ComplexBall): ComplexBall =>
  base ? c.div(c.log(z), c.log(base)) : c.log(z);

/** The root that is real for a real argument, where there is one. */
const root = (c: ComplexBalls, z: ComplexBall, degree: ComplexBall): ComplexBall => {
  const nearest = big.nearestInteger(degree.re.mid);
  if (c.isReal(z) && z.re.mid.sign < 0 && !big.isInteger(big.scale(nearest, -1))) {
    const miss = signOf(c.abs(c.sub(degree, c.lift(exact(nearest)))));
    if (miss === 0) return c.neg(root(c, c.neg(z), degree));
    if (Number.isNaN(miss)) return c.lift(UNKNOWN);
  }
  return c.pow(z, c.inverse(degree));
};

const sign: Unary = (c, z) => {
  if (!c.isReal(z)) return c.div(z, c.lift(c.abs(z)));
  const side = signOf(z.re);
  return Number.isNaN(side) ? c.lift(undecided(z.re)) : c.fromNumber(side);
};

const extreme = (side: 1 | -1): FunctionDefinition => ({
  apply: realOnly((real, a, b) => {
    const lead = signOf(real.sub(a, b));
    if (a.mid === big.NAN || b.mid === big.NAN) return UNDEFINED;
    return Number.isNaN(lead) ? { mid: a.mid, radius: logAdd(a.radius, b.radius) + 2 } : lead === side ? a : b;
  }),
  crease: true,
});

const atZero = [{ at: 0 }];
const atUnits = [{ at: -1 }, { at: 1 }];
const atZeroAndUnits = [...atZero, ...atUnits];
const whereSinVanishes = [{ at: 0, every: 1 }];
const whereCosVanishes = [{ at: 0.5, every: 1 }];

export const ELEMENTARY: Definitions = {
  pi: constant(pi),
  eulergamma: constant(eulerGamma),
  catalan: constant(catalan),
  e: { apply: (c) => c.exp(c.one) },
  i: { apply: (c) => c.i },
  inf: { apply: (c) => c.lift(exact(big.INFINITY)) },

  exp: { apply: (c, z) => c.exp(z) },
  expm1: { apply: (c, z) => c.expm1(z) },
  log: { apply: log, singularities: [{ argument: 0, at: 0 }] },
  log2: { apply: (c, z) => log(c, z, c.fromNumber(2)), singularities: atZero },
  log10: { apply: (c, z) => log(c, z, c.fromNumber(10)), singularities: atZero },
  log1p: { apply: (c, z) => c.log1p(z), singularities: [{ at: -1 }] },
  cbrt: { apply: (c, z) => root(c, z, c.fromNumber(3)), singularities: atZero, parity: 'odd', parityOnLine: true },
  nthroot: { apply: root, singularities: [{ argument: 0, at: 0 }] },

  sin: { apply: (c, z) => c.sinCos(z)[0], period: true, parity: 'odd' },
  cos: { apply: (c, z) => c.sinCos(z)[1], period: true, parity: 'even' },
  tan: { apply: (c, z) => c.div(...c.sinCos(z)), period: true, parity: 'odd', singularities: whereCosVanishes },
  cot: {
    apply: (c, z) => {
      const [sin, cos] = c.sinCos(z);
      return c.div(cos, sin);
    },
    period: true,
    parity: 'odd',
    singularities: whereSinVanishes,
  },
  sec: { apply: (c, z) => c.inverse(c.sinCos(z)[1]), period: true, parity: 'even', singularities: whereCosVanishes },
  csc: { apply: (c, z) => c.inverse(c.sinCos(z)[0]), period: true, parity: 'odd', singularities: whereSinVanishes },

  sinh: { apply: (c, z) => c.sinhCosh(z)[0], parity: 'odd' },
  cosh: { apply: (c, z) => c.sinhCosh(z)[1], parity: 'even' },
  tanh: { apply: tanh, parity: 'odd' },
  coth: { apply: (c, z) => c.inverse(tanh(c, z)), parity: 'odd', singularities: atZero },
  sech: { apply: (c, z) => c.inverse(c.sinhCosh(z)[1]), parity: 'even' },
  csch: { apply: (c, z) => c.inverse(c.sinhCosh(z)[0]), parity: 'odd', singularities: atZero },

  asin: { apply: asin, parity: 'odd', singularities: atUnits },
  acos: { apply: acos, singularities: atUnits },
  atan: { apply: atan, parity: 'odd' },
  acot: {
    apply: (c, z) => (isZero(z) ? quarterTurn(c) : atan(c, c.inverse(z))),
    singularities: atZero,
    jumps: true,
  },
  asec: { apply: ofInverse(acos), singularities: atZeroAndUnits },
  acsc: { apply: ofInverse(asin), parity: 'odd', singularities: atZeroAndUnits },
  asinh: { apply: asinh, parity: 'odd' },
  acosh: { apply: acosh, singularities: atUnits },
  atanh: { apply: atanh, parity: 'odd', singularities: atUnits },
  acoth: { apply: ofInverse(atanh), parity: 'odd', singularities: atZeroAndUnits },
  asech: { apply: ofInverse(acosh), singularities: atZeroAndUnits },
  acsch: { apply: ofInverse(asinh), parity: 'odd', singularities: atZero },
  atan2: {
    apply: (c, y, x) => realOnly((_, im: Ball, re: Ball) => c.arg({ re, im }))(c, y, x),
    singularities: [{ argument: 0, at: 0 }],
    jumps: true,
  },

  abs: { apply: (c, z) => c.lift(c.abs(z)), parity: 'even', singularities: atZero },
  sign: { apply: sign, parity: 'odd', singularities: atZero, jumps: true },
  re: { apply: (c, z) => c.lift(z.re), parity: 'odd' },
  im: { apply: (c, z) => c.lift(z.im), parity: 'odd' },
  conj: { apply: (c, z) => c.conjugate(z), parity: 'odd' },
  arg: { apply: (c, z) => c.lift(c.arg(z)), singularities: atZero, jumps: true },
  min: extreme(-1),
  max: extreme(1),
  floor: {
    apply: (c, z) => ({ re: c.real.floor(z.re), im: c.real.floor(z.im) }),
    singularities: [{ at: 0, every: 1 }],
    jumps: true,
  },
};
