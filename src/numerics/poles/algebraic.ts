/** Turns an equation into a polynomial one where it can: clears denominators, and finds one part to solve for. */
import Fraction from 'fraction.js';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { coefficientsOf } from '../formula/polynomial';
import { Numbering } from '../formula/symmetry';
import { I, isZero, nearValue } from './numbers';
import { QUOTIENTS, isGamma } from './sources';

/** A sweep of the root finder costs the square of the degree; beyond this, searching near the range is quicker. */
const HIGHEST_DEGREE = 100;

function asFraction(x: Expr): [top: Expr, bottom: Expr] {
  if (!x.varies) return [x, ex.ONE];
  if (isGamma(x)) return [ex.ONE, ex.power(x, ex.MINUS_ONE)];
  const names = x.kind === 'call' ? QUOTIENTS[x.name] : undefined;
  if (names) return [names[0] ? ex.call(names[0], x.args[0]) : ex.ONE, ex.call(names[1], x.args[0])];
  const k = x.kind === 'power' ? ex.wholeOf(x.args[1]) : undefined;
  if (k !== undefined) {
    const [top, bottom] = asFraction(x.args[0]).map((part) => ex.power(part, ex.whole(Math.abs(k))));
    return k > 0 ? [top, bottom] : [bottom, top];
  }
  if (x.kind !== 'sum' && x.kind !== 'product') return [x, ex.ONE];
  return x.args
    .map(asFraction)
    .reduce(([a, b], [c, d]) => [
      x.kind === 'sum' ? ex.sum(ex.product(a, d), ex.product(c, b)) : ex.product(a, c),
      ex.product(b, d),
    ]);
}

/** `x` times its denominators. It has the zeros of `x`, and perhaps more. */
export const numeratorOf = (x: Expr): Expr => asFraction(x)[0];

/** The varying parts of which `x` is a rational function. */
function leavesOf(x: Expr): Expr[] {
  if (!x.varies) return [];
  const rational = x.kind === 'sum' || x.kind === 'product' || (x.kind === 'power' && ex.wholeOf(x.args[1]));
  return rational ? x.args.flatMap(leavesOf) : [x];
}

/** Each leaf as a rational function of `kernel`, with the variable standing for the kernel. */
interface Substitution {
  kernel: Expr;
  leaves: Expr[];
}

function byRepetition(leaves: Expr[]): Substitution | undefined {
  const numbering = new Numbering();
  const ids = leaves.map((leaf) => numbering.of(leaf));
  if (ids.some(({ id }) => id !== ids[0].id)) return undefined;
  return { kernel: leaves[0], leaves: ids.map(({ sign }) => ex.product(ex.whole(sign * ids[0].sign), ex.VARIABLE)) };
}

/** A unit of which all the constants are small whole multiples, and those multiples. */
function commonUnit(values: Expr[]): { unit: Expr; multiples: Expr[] } | undefined {
  const ratios: Fraction[] = [];
  for (const value of values) {
    const ratio = ex.quotient(value, values[0]);
    const { re } = nearValue(ratio);
    const denominator = Array.from({ length: HIGHEST_DEGREE }, (_, k) => k + 1).find(
      (d) => Math.abs(re * d - Math.round(re * d)) < Math.sqrt(Number.EPSILON),
    );
    if (!denominator || Math.abs(re) > HIGHEST_DEGREE) return undefined;
    const guess = new Fraction(Math.round(re * denominator), denominator);
    if (!isZero(ex.difference(ratio, ex.rational(guess)))) return undefined;
    ratios.push(guess);
  }
  const unit = ratios.reduce((a, b) => a.gcd(b));
  return { unit: ex.product(values[0], ex.rational(unit)), multiples: ratios.map((r) => ex.rational(r.div(unit))) };
}

/** Powers of the variable, such as t and sqrt(t). */
function byRoot(leaves: Expr[]): Substitution | undefined {
  const exponents = leaves.map(({ kind, args }) =>
    kind === 'variable' ? ex.ONE : kind === 'power' && args[0].kind === 'variable' ? args[1] : ex.VARIABLE,
  );
  const common = exponents.every(({ varies }) => !varies) ? commonUnit(exponents) : undefined;
  if (!common) return undefined;
  return { kernel: ex.power(ex.VARIABLE, common.unit), leaves: common.multiples.map((k) => ex.power(ex.VARIABLE, k)) };
}

const halfOf = (w: Expr, sign: Expr): Expr => ex.product(ex.HALF, ex.sum(w, ex.quotient(sign, w)));
/** f(u) in terms of w = exp(rate u). */
const EXPONENTIALS: Record<string, { rate: Expr; of: (w: Expr) => Expr } | undefined> = {
  exp: { rate: ex.ONE, of: (w) => w },
  expm1: { rate: ex.ONE, of: (w) => ex.difference(w, ex.ONE) },
  cosh: { rate: ex.ONE, of: (w) => halfOf(w, ex.ONE) },
  sinh: { rate: ex.ONE, of: (w) => halfOf(w, ex.MINUS_ONE) },
  cos: { rate: I, of: (w) => halfOf(w, ex.ONE) },
  sin: { rate: I, of: (w) => ex.product(ex.negative(I), halfOf(w, ex.MINUS_ONE)) },
};

/** Exponentials, sines and cosines of linear arguments whose rates are commensurable. */
function byExponential(leaves: Expr[]): Substitution | undefined {
  const forms = leaves.flatMap((leaf) => {
    const isPower = leaf.kind === 'power' && !leaf.args[0].varies;
    const form = leaf.kind === 'call' ? EXPONENTIALS[leaf.name] : isPower ? EXPONENTIALS.exp : undefined;
    if (!form) return [];
    const exponent = isPower ? ex.product(ex.call('log', leaf.args[0]), leaf.args[1]) : leaf.args[0];
    const [shift, slope] = coefficientsOf(ex.product(form.rate, exponent), 1) ?? [];
    return slope ? [{ shift, slope, of: form.of }] : [];
  });
  const common = forms.length === leaves.length ? commonUnit(forms.map(({ slope }) => slope)) : undefined;
  if (!common) return undefined;
  return {
    kernel: ex.call('exp', ex.product(common.unit, ex.VARIABLE)),
    leaves: forms.map(({ shift, of }, k) =>
      of(ex.product(isZero(shift) ? ex.ONE : ex.call('exp', shift), ex.power(ex.VARIABLE, common.multiples[k]))),
    ),
  };
}

/** A polynomial, from its constant up, and a part of `g`, such that the one vanishes at the other wherever `g` does. */
export function asPolynomial(g: Expr): { kernel: Expr; coefficients: Expr[] } | undefined {
  for (const form of [g, numeratorOf(g)]) {
    const leaves = leavesOf(form);
    if (leaves.length === 0) return { kernel: ex.VARIABLE, coefficients: [form] };
    const found = byRepetition(leaves) ?? byRoot(leaves) ?? byExponential(leaves);
    if (!found) continue;
    const rational = ex.rewrite(form, (part) => found.leaves[leaves.indexOf(part)]);
    const coefficients = coefficientsOf(numeratorOf(rational), HIGHEST_DEGREE);
    if (coefficients) return { kernel: found.kernel, coefficients };
  }
  return undefined;
}
