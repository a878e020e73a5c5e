/** Solves `part = value` for the variable by inverting the tree from the top, and searches where that ends. */
import { unlessRefused } from '../attempt';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { spend } from '../job';
import { asPolynomial, numeratorOf } from './algebraic';
import type { Inquiry } from './inquiry';
import { I, PI, TWO_PI, isZero, nearValue, shared, valueOf } from './numbers';
import { polynomialRoots } from './polynomial-roots';
import type { Range } from './range';
import { indexAtAnchor, isUpright, staysBetween } from './rows';
import { type Root, searchLine, searchPlane } from './search';
import { takesComplex } from './sketch';
import { QUOTIENTS, type Row, isGamma } from './sources';

/** Solutions that were left out. */
export interface Omission {
  /** Whether none of them lies within this distance of the range. */
  isBeyond(distance: number): boolean;
  /** Whether a wider solver would leave out fewer. */
  curable: boolean;
  reason: string;
}

/** Microseconds to invert one node and later evaluate the result, roughly. */
const WORK_PER_STEP = 40;
/** The roots of a higher power are taken as a row, of which only the nearest are listed. */
const MOST_ROOTS = 2000;
/** An argument this near to pi may lie on the cut, and is kept for the function itself to decide. */
const ON_THE_CUT = 1e-9;

const timesI = (x: Expr): Expr => ex.product(I, x);
const TURN = timesI(TWO_PI);
const exp = (x: Expr): Row[] => [{ at: ex.call('exp', x) }];
const logs = (x: Expr): Row[] => (isZero(x) ? [] : [{ at: ex.call('log', x), step: TURN }]);
const reciprocal = (x: Expr): Expr => ex.power(x, ex.MINUS_ONE);
const HALF_PI = ex.product(ex.HALF, PI);

/** The u with cos(u - shift) = c, times `turn`. The zeros form one row, and so do the double solutions. */
function arcs(c: Expr, shift: Expr, turn = ex.ONE): Row[] {
  const row = (angle: Expr, step: Expr): Row => ({
    at: ex.product(turn, ex.sum(shift, angle)),
    step: ex.product(turn, step),
  });
  if (isZero(c)) return [row(ex.negative(HALF_PI), PI)];
  if (isZero(ex.difference(c, ex.ONE))) return [row(ex.ZERO, TWO_PI)];
  if (isZero(ex.sum(c, ex.ONE))) return [row(PI, TWO_PI)];
  return [ex.call('acos', c), ex.negative(ex.call('acos', c))].map((angle) => row(angle, TWO_PI));
}

/** All the u with f(u) = c. A few more do no harm, as each candidate is examined. */
const INVERSES: Record<string, ((c: Expr) => Row[]) | undefined> = {
  exp: logs,
  expm1: (c) => logs(ex.sum(c, ex.ONE)),
  log: exp,
  log1p: (c) => [{ at: ex.call('expm1', c) }],
  log2: (c) => [{ at: ex.power(ex.whole(2), c) }],
  log10: (c) => [{ at: ex.power(ex.whole(10), c) }],
  cos: (c) => arcs(c, ex.ZERO),
  sin: (c) => (isZero(c) ? [{ at: ex.ZERO, step: PI }] : arcs(c, HALF_PI)),
  cosh: (c) => arcs(c, ex.ZERO, I),
  sinh: (c) => (isZero(c) ? [{ at: ex.ZERO, step: timesI(PI) }] : arcs(ex.negative(timesI(c)), HALF_PI, I)),
  tan: (c) => [{ at: ex.call('atan', c), step: PI }],
  cot: (c) => [{ at: ex.call('acot', c), step: PI }],
  tanh: (c) => [{ at: ex.call('atanh', c), step: timesI(PI) }],
  coth: (c) => [{ at: ex.call('acoth', c), step: timesI(PI) }],
  ...Object.fromEntries(
    ['sin', 'cos', ...Object.keys(QUOTIENTS), 'sinh', 'cosh'].map((name) => [
      `a${name}`,
      (c: Expr): Row[] => [{ at: ex.call(name, c) }],
    ]),
  ),
};

export class Solver {
  readonly omissions: Omission[] = [];

  /** @param width How many members of a row are taken on either side of the range, and how many zeros are searched for. */
  constructor(
    private readonly inquiry: Inquiry,
    private readonly range: Range,
    private readonly width: number,
  ) {}

  /** The points near the range where `u` takes a value of the row. */
  solveRow(u: Expr, { at, step, oneWay }: Row): Root[] {
    if (!valueOf(at, 8)) return [];
    if (!step) return this.solve(u, at);
    const origin = shared(at);
    const index = ex.quotient(ex.difference(u, origin), step);
    const width = BigInt(this.width);
    const middle = indexAtAnchor(index, this.range, this.inquiry.depth);
    const centre = oneWay && middle < 0n ? 0n : middle;
    const starts = oneWay === true && centre <= width;
    if (!isUpright(index)) {
      const offset = ex.difference(index, ex.whole(centre));
      this.omissions.push({
        isBeyond: (distance) =>
          staysBetween(offset, starts ? -Infinity : -this.width, this.width, this.range, distance),
        curable: true,
        reason: 'a row of singular points may come nearer farther on',
      });
    }
    const roots: Root[] = [];
    for (let turn = 0n; turn <= 2n * width && !this.inquiry.mustStop(); turn++) {
      const k = centre + (turn % 2n === 0n ? -turn / 2n : (turn + 1n) / 2n);
      if (oneWay && k < 0n) continue;
      const last = k === centre + width || (k === centre - width && !starts);
      const found = this.solve(u, k === 0n ? origin : ex.sum(origin, ex.product(ex.whole(k), step)));
      roots.push(...found.map((root) => (last ? { ...root, last } : root)));
    }
    return roots;
  }

  private solve(u: Expr, c: Expr): Root[] {
    spend(WORK_PER_STEP);
    if (!u.varies) return [];
    if (u.kind === 'variable') return [{ at: c }];
    const varying = u.args.filter((arg) => arg.varies);
    const fixed = u.args.filter((arg) => !arg.varies);
    if (u.kind === 'product') {
      if (fixed.some(isZero)) return [];
      if (varying.length === 1) return this.solve(varying[0], ex.quotient(c, ex.product(...fixed)));
      if (isZero(c)) return varying.flatMap((factor) => this.solve(factor, ex.ZERO));
    }
    // Inverting would ask for complex values of a function that has none.
    const invertible = !u.costly || (u.kind !== 'sum' && isZero(c)) || takesComplex(u);
    if (u.kind === 'sum' && varying.length === 1 && invertible) {
      return this.solve(varying[0], ex.difference(c, ex.sum(...fixed)));
    }
    if (u.kind === 'power' && invertible) {
      const [base, exponent] = u.args;
      if (!exponent.varies) return this.solvePower(base, exponent, c);
      if (isZero(c)) return this.solve(base, ex.ZERO);
      if (!base.varies) return this.solve(ex.call('exp', ex.product(ex.call('log', base), exponent)), c);
    }
    if (u.kind === 'call' && invertible) {
      const [argument, second] = u.args;
      if (isGamma(u) && isZero(c)) return [];
      if (u.name === 'cbrt') return this.solvePower(argument, reciprocal(ex.whole(3)), c);
      if (u.name === 'nthroot' && !second.varies) return this.solvePower(argument, reciprocal(second), c);
      if (u.name === 'log' && second)
        return this.solve(ex.quotient(ex.call('log', argument), ex.call('log', second)), c);
      const rows = INVERSES[u.name]?.(c);
      if (rows) return rows.flatMap((row) => this.solveRow(argument, row));
      const denominator = QUOTIENTS[u.name]?.[1];
      if (denominator) return isZero(c) ? [] : this.solve(ex.call(denominator, argument), reciprocal(c));
    }
    return this.solveWhole(u, c);
  }

  /** On the principal branch. The zeros of a negative power are poles of its base, which are candidates anyway. */
  private solvePower(base: Expr, exponent: Expr, c: Expr): Root[] {
    const p = nearValue(exponent);
    if (isZero(c)) return p.re > 0 ? this.solve(base, ex.ZERO) : [];
    const k = ex.wholeOf(exponent);
    if (k === -1) return this.solve(base, reciprocal(c));
    if (k === 2)
      return [ex.ONE, ex.MINUS_ONE].flatMap((sign) => this.solve(base, ex.product(sign, ex.power(c, ex.HALF))));
    if (p.im !== 0 || !(Math.abs(p.re) < MOST_ROOTS)) {
      return this.solveRow(ex.product(exponent, ex.call('log', base)), logs(c)[0]);
    }
    const logarithm = shared(ex.call('log', c));
    const [turns, reach] = [nearValue(logarithm).im / (2 * Math.PI), Math.abs(p.re) / 2 + ON_THE_CUT];
    const roots: Root[] = [];
    for (let j = Math.ceil(-reach - turns); j <= reach - turns && !this.inquiry.mustStop(); j++) {
      const value = ex.call('exp', ex.quotient(ex.sum(logarithm, ex.product(ex.whole(j), TURN)), exponent));
      roots.push(...this.solve(base, value));
    }
    return roots;
  }

  /** Where the variable occurs more than once, or within a function that has no inverse here. */
  private solveWhole(u: Expr, c: Expr): Root[] {
    if (this.inquiry.mustStop()) return [];
    const g = isZero(c) ? u : ex.difference(u, c);
    const complex = !u.costly || takesComplex(u);
    const form = complex ? unlessRefused(() => asPolynomial(g)) : undefined;
    if (form && form.kernel.size < u.size) {
      return polynomialRoots(form.coefficients, this.inquiry).flatMap((root) => this.solve(form.kernel, root));
    }
    const numerator = unlessRefused(() => numeratorOf(g)) ?? g;
    const {
      roots,
      clearWithin,
      reason,
      curable = false,
    } = complex
      ? searchPlane(numerator, this.range, this.width, this.inquiry)
      : searchLine(numerator, g, this.range, this.inquiry);
    this.omissions.push({ isBeyond: (distance) => distance < clearWithin, curable, reason });
    return roots;
  }
}
