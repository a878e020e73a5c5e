/** Cuts the range where a formula switches, as abs, floor and comparisons do, into pieces with analytic formulas. */
import * as big from '../arithmetic/bigfloat';
import { type ComplexFloat, sizeOf } from '../arithmetic/complex-float';
import { unlessRefused } from '../attempt';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { Numbering, hasRealConstants } from '../formula/symmetry';
import { refuse } from '../failure';
import { spend } from '../job';
import type { Inquiry } from './inquiry';
import { I, isZero, valueOf } from './numbers';
import { type Place, Range, byNearness } from './range';
import { Solver } from './solver';
import { sourcesOf } from './sources';

export interface Piece {
  f: Expr;
  range: Range;
  /** Whether a point belongs to the piece: its nearest point on the whole range does. */
  owns(place: Place): boolean;
}

/** Each piece is a search of its own. */
const MOST_PIECES = 100;
/** How many of a row of switches are taken on either side, at most. */
const WIDEST_ROW = 24;
/** A piece is sampled at this share of its length, where nothing special is likely to happen. */
const INSIDE = ex.decimal('0.4142135');

const SWITCHES = new Set('abs sign floor min max re im conj arg atan2 cbrt nthroot'.split(' '));
const isSwitch = (x: Expr): boolean => x.kind === 'cases' || (x.kind === 'call' && SWITCHES.has(x.name));

/** What changes its sign, or for `floor` passes a whole number, where the node switches. */
function testOf(x: Expr): Expr {
  const isExtreme = x.kind === 'call' && (x.name === 'min' || x.name === 'max');
  return isExtreme ? ex.difference(x.args[0], x.args[1]) : x.args[0];
}

/** The analytic function that is the conjugate of `u` on the real line. */
function mirrored(u: Expr): Expr {
  if (!u.varies || u.kind === 'variable') return u.varies || u.kind === 'rational' ? u : ex.call('conj', u);
  const args = u.args.map(mirrored);
  if (u.kind === 'call') return ex.call(u.name, ...args);
  return u.kind === 'power' ? ex.power(args[0], args[1]) : u.kind === 'sum' ? ex.sum(...args) : ex.product(...args);
}

/** The analytic formula that a switch with analytic arguments equals around the real point `t`. */
function branchAt(x: Expr, t: Expr): Expr {
  const [u, v] = x.args;
  const valueAt = (part: Expr): ComplexFloat =>
    valueOf(ex.substitute(part, t), 64) ?? refuse('not-finite', 'The formula has no value on a part of the range.');
  const test = valueAt(testOf(x));
  const [side, real] = [test.re.sign, test.im === big.ZERO];
  if (x.kind !== 'call') return x.args[side + 2];
  const conjugate = real ? u : hasRealConstants(u) && test.re === big.ZERO ? ex.negative(u) : mirrored(u);
  const modulus = real ? ex.product(ex.whole(side), u) : ex.power(ex.product(u, conjugate), ex.HALF);
  const angle = (z: Expr, other: Expr): Expr =>
    ex.quotient(ex.difference(ex.call('log', z), ex.call('log', other)), ex.product(ex.whole(2), I));
  switch (x.name) {
    case 'abs':
      return modulus;
    case 'sign':
      return real ? ex.whole(side) : ex.quotient(u, modulus);
    case 'floor':
      return ex.call('floor', ex.substitute(u, t));
    case 'min':
    case 'max':
      return side < 0 === (x.name === 'min') ? u : v;
    case 're':
      return real ? u : ex.product(ex.HALF, ex.sum(u, conjugate));
    case 'im':
      return real ? ex.ZERO : ex.product(ex.HALF, I, ex.difference(conjugate, u));
    case 'conj':
      return conjugate;
    case 'arg':
      return real ? ex.call('arg', ex.whole(side)) : angle(u, conjugate);
    case 'atan2':
      return angle(ex.sum(v, ex.product(I, u)), ex.difference(v, ex.product(I, u)));
    default: {
      const degree = v ?? ex.whole(3);
      const sign = real && side < 0 && (ex.wholeOf(degree) ?? 0) % 2 !== 0 ? ex.MINUS_ONE : ex.ONE;
      return ex.product(sign, ex.power(ex.product(sign, u), ex.power(degree, ex.MINUS_ONE)));
    }
  }
}

/** A switch with no other in it. Of a choice only the test counts, as its branches may never be taken. */
function innermost(x: Expr): Expr | undefined {
  if (!x.varies) return undefined;
  for (const arg of x.kind === 'cases' ? x.args.slice(0, 1) : x.args) {
    const found = innermost(arg);
    if (found) return found;
  }
  return isSwitch(x) ? x : undefined;
}

function replaced(f: Expr, node: Expr, by: Expr): Expr {
  spend(f.size);
  return ex.rewrite(f, (part) => (part === node ? by : undefined));
}

/** Drops the choices that differ at single points only, such as t == 0 ? 1 : sin(t)/t. */
function withoutExceptions(f: Expr): Expr {
  return ex.rewrite(f, (x) =>
    x.kind === 'cases' && x.args[1] === x.args[3] ? withoutExceptions(x.args[1]) : undefined,
  );
}

function analyticAt(f: Expr, t: Expr): Expr {
  let g = f;
  for (let node = innermost(g); node; node = innermost(g)) g = replaced(g, node, branchAt(node, t));
  return g;
}

/** Whether `f` is two different analytic functions on the two sides of a real point, as abs(t)^2 is not. */
export function hasKink(f: Expr, { z }: Place, inquiry: Inquiry): boolean {
  const step = ex.power(ex.whole(2), ex.whole(Math.ceil(Math.max(0, sizeOf(z) - inquiry.scale)) - inquiry.depth));
  const points = [ex.negative(step), step].map((offset) => ex.sum(ex.dyadic(z.re), offset));
  const same = unlessRefused(() => {
    const [left, right] = points.map((t) => analyticAt(withoutExceptions(f), t));
    const numbering = new Numbering();
    const [a, b] = [numbering.of(left), numbering.of(right)];
    return (a.id === b.id && a.sign === b.sign) || isZero(ex.substitute(ex.difference(left, right), points[1]));
  });
  return !same;
}

/** The pieces of `f` on the range, and the real points, on it or beyond, where it may switch. */
export function piecesOf(f: Expr, whole: Range, inquiry: Inquiry): { pieces: Piece[]; joints: Place[] } {
  const pieceOn = (g: Expr, range: Range): Piece => ({
    f: g,
    range,
    owns(place) {
      const [left, right] = range.sides(place);
      return (left >= 0 || range.ends[0] === whole.ends[0]) && (right <= 0 || range.ends[1] === whole.ends[1]);
    },
  });
  const pending = [pieceOn(withoutExceptions(f), whole)];
  const pieces: Piece[] = [];
  const joints: Place[] = [];
  const giveUp = (): unknown => inquiry.doubts.add('the formula has more pieces than were examined');
  for (let piece = pending.shift(); piece; piece = pending.shift()) {
    const { f: g, range, owns } = piece;
    const node = innermost(g);
    if (!node) pieces.push(piece);
    if (!node || inquiry.mustStop()) continue;
    const solver = new Solver(inquiry, range, Math.min(inquiry.count + 1, WIDEST_ROW));
    const test = testOf(node);
    const step = node.kind === 'call' && node.name === 'floor' ? ex.ONE : undefined;
    const found = [{ argument: test, row: { at: ex.ZERO, step } }, ...sourcesOf(test)]
      .flatMap(({ argument, row }) => solver.solveRow(argument, row))
      .flatMap(({ at, last }) => {
        const place = range.place(at);
        return place?.z.im === big.ZERO && owns(place) ? [{ ...place, last }] : [];
      });
    for (const { isBeyond, reason } of solver.omissions) if (!isBeyond(0)) inquiry.doubts.add(reason);
    joints.push(...found.flatMap(({ at }) => whole.place(at) ?? []));
    const cuts = found
      .filter((place) => range.surrounds(place))
      .sort((a, b) => big.compare(a.z.re, b.z.re))
      .filter((place, k, all) => k === 0 || byNearness(place, all[k - 1]) !== 0);
    const ends = [range.ends[0], ...cuts.map(({ at }) => ex.call('re', at)), range.ends[1]];
    for (let k = 0; k <= cuts.length; k++) {
      // Beyond the last cut that was taken from a row, there are others.
      const unseen = (k === 0 && cuts[0]?.last) || (k === cuts.length && cuts[k - 1]?.last);
      const part = new Range([ends[k], ends[k + 1]], inquiry.resolution);
      const branch = unlessRefused(() => branchAt(node, part.inside(INSIDE)));
      if (unseen || !branch || pending.length + pieces.length >= MOST_PIECES) giveUp();
      else pending.push(pieceOn(replaced(g, node, branch), part));
    }
  }
  return { pieces, joints };
}
