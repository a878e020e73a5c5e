/**
 * Double-exponential quadrature: the trapezoidal rule in u, after a substitution that makes the integrand die away
 * doubly exponentially. With s = (pi/2) sinh u, it is tanh s for a finite range, exp s for a half line and sinh s for
 * the whole line. The step is halved until two sums agree. It excels at singular ends, and fails at a kink inside.
 *
 * @see Takahasi and Mori 1974.
 */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import { spentSoFar } from '../../job';
import { MOST_WORK, type Options, type Result } from './run';
import { type Cause, type Extent, type Trouble, troubleIn, troubleWithValue } from './trouble';

/** A point is given by its offset from an end, or from 0 on the whole line, so that it can lie very near that end. */
export type Anchor = 'from' | 'to' | 'origin';

/** An integral in some kind of number. The ends are rounded, for the trace and for messages. */
export interface Setting<T> extends Extent {
  arithmetic: Arithmetic<T>;
  shape: 'finite' | 'above' | 'below' | 'line';
  /** Of a finite range. */
  length: T;
  halfPi: T;
  exp(x: T): T;
  /** log2 |x|; NaN for NaN. */
  size(x: T): number;
  /** Undefined if these numbers cannot tell the point from the end. */
  f(anchor: Anchor, offset: T): T | undefined;
  /** log2 of the tolerances. */
  relative: number;
  absolute: number;
  record?: Options['record'];
}

/** Out to here, 2e-14 of the range from an end, every node is used, however small its term. */
const CORE = 3;
/** The first few sums have too few nodes to be believed when they agree. */
const FIRST_TRUSTED_LEVEL = 3;
/** Halvings of the step in doubles. A smooth integrand needs 3 to 6, and one more as the digits double. */
const LEVELS = 10;
/** From this level on, the outermost node is about as near its end as any will come. */
const FINE_LEVEL = 6;
/** Nodes come within 2^-(REACH bits) of an end, which suffices for powers down to about -0.95. */
const REACH = 20;
/** Outermost terms that keep this share of their neighbours' size, in log2, are not dying away. */
const STAGNANT = Math.log2(0.9);
/** A difference within 2^NOISE units of rounding will not get smaller. */
const NOISE = 3;
/** The allowance of work grows in proportion beyond this many bits. */
const PATIENT_BITS = 500;

interface Node<T> {
  anchor: Anchor;
  offset: T;
  /** dx/du. */
  slope: T;
}

/** The nodes at -u and u, given exp(u). */
function nodesAt<T>({ arithmetic: a, shape, length, halfPi, exp }: Setting<T>, growth: T): Node<T>[] {
  const two = a.add(a.one, a.one);
  const sinh = (e: T): T => a.div(a.sub(e, a.div(a.one, e)), two);
  const s = sinh(growth);
  const rate = a.mul(halfPi, a.sub(growth, s));
  const far = exp(a.mul(halfPi, s));
  const near = a.div(a.one, far);
  if (shape === 'line') {
    const offset = sinh(far);
    const slope = a.mul(rate, a.sub(far, offset));
    return [a.neg(offset), offset].map((x) => ({ anchor: 'origin', offset: x, slope }));
  }
  if (shape === 'finite') {
    const ratio = a.mul(near, near);
    const share = a.div(a.one, a.add(a.one, ratio));
    const offset = a.mul(a.mul(length, ratio), share);
    const slope = a.mul(a.mul(two, rate), a.mul(offset, share));
    return [
      { anchor: 'from', offset, slope },
      { anchor: 'to', offset: a.neg(offset), slope },
    ];
  }
  return shape === 'above'
    ? [near, far].map((x) => ({ anchor: 'from', offset: x, slope: a.mul(rate, x) }))
    : [far, near].map((x) => ({ anchor: 'to', offset: a.neg(x), slope: a.mul(rate, x) }));
}

/** The outermost term so far on one side. Sizes are in log2. */
interface Edge {
  u: number;
  size: number;
  /** Its size against the term before it. */
  fall: number;
}

const addSizes = (x: number, y: number): number =>
  Math.min(x, y) === -Infinity ? Math.max(x, y) : Math.max(x, y) + Math.log2(1 + 2 ** -Math.abs(x - y));

/** The terms f dx/du of all levels so far. */
class Terms<T> {
  sum: T;
  /** log2 of the sum of their absolute values. */
  mass = -Infinity;
  evaluations = 0;
  fatal?: Trouble;
  readonly edges: Edge[] = [0, 1].map(() => ({ u: 0, size: -Infinity, fall: -Infinity }));
  readonly samples: [x: number, value: number][] = [];

  constructor(
    private readonly setting: Setting<T>,
    private readonly deadline: number,
  ) {
    this.sum = setting.arithmetic.zero;
  }

  /** Adds a level's new nodes, outwards until the terms are negligible or the nodes run out. False if it broke off. */
  addLevel(level: number): boolean {
    const { arithmetic: a, exp } = this.setting;
    const lastU = Math.asinh((REACH * a.bits * Math.LN2) / Math.PI);
    const [start, stride] = level === 0 ? [0, 1] : [2 ** -level, 2 ** (1 - level)];
    const factor = exp(a.from(big.fromNumber(stride)));
    const open = [true, true];
    const previous = [-Infinity, -Infinity];
    let growth = exp(a.from(big.fromNumber(start)));
    for (let u = start; u <= lastU && (open[0] || open[1]); u += stride) {
      const nodes = nodesAt(this.setting, growth);
      for (let side = 0; side < (u === 0 ? 1 : 2); side++) {
        const value = open[side] ? this.setting.f(nodes[side].anchor, nodes[side].offset) : undefined;
        if (value === undefined) continue;
        const size = this.add(nodes[side], value, u);
        if (this.fatal || spentSoFar() > this.deadline) return false;
        open[side] = size !== undefined && (u < CORE || size > this.mass - level - a.bits);
        if (size === undefined) continue;
        if (u > this.edges[side].u) this.edges[side] = { u, size, fall: size - previous[side] };
        previous[side] = size;
      }
      // Products gather rounding errors, for which only BigInt floats have bits to spare.
      growth = a.bits > 53 ? a.mul(growth, factor) : exp(a.from(big.fromNumber(u + stride)));
    }
    return true;
  }

  /** Returns the term's size, or undefined if it is not finite. */
  private add({ anchor, offset, slope }: Node<T>, value: T, u: number): number | undefined {
    const { setting } = this;
    const { arithmetic: a } = setting;
    this.evaluations++;
    const term = a.mul(value, slope);
    const size = setting.size(term);
    const near = (x: T): number => big.toNumber(a.toBig(x));
    const place = (): number => (anchor === 'origin' ? 0 : setting[anchor]) + near(offset);
    if (setting.record && Number.isFinite(place())) this.samples.push([place(), near(value)]);
    if (size < Infinity) {
      this.sum = a.add(this.sum, term);
      this.mass = addSizes(this.mass, size);
      return size;
    }
    // An overflow close to an end only cuts the sum short there.
    if (u <= CORE || Number.isNaN(near(value))) this.fatal = troubleWithValue(near(value), place());
    return undefined;
  }
}

/** log2 of the integral beyond an edge, as if the integrand kept its value up to the end, or fell like 1/x^2. */
const tailBeyond = ({ u, size }: Edge): number => size - Math.log2((Math.PI / 2) * Math.cosh(u));

/** The estimate is the change from the last level, or the rounding error if larger, plus the tails that are cut off. */
export function tanhSinh<T>(setting: Setting<T>): Result<T> {
  const { arithmetic: a, from, to, record } = setting;
  const terms = new Terms(setting, spentSoFar() + MOST_WORK * Math.max(1, a.bits / PATIENT_BITS));
  const lastLevel = LEVELS + Math.floor(Math.log2(a.bits / 53));
  const nothing = a.from(big.NAN);
  let [value, error] = [nothing, Infinity];
  let parent: number | undefined;
  const result = (trouble?: Trouble): Result<T> => ({
    value,
    errorEstimate: a.from(big.fromLog2(error)),
    evaluations: terms.evaluations,
    trouble,
  });

  for (let level = 0; level <= lastLevel && terms.addLevel(level); level++) {
    const sum = a.mul(terms.sum, a.from(big.scale(big.ONE, -level)));
    if (terms.evaluations === 0) terms.fatal = troubleIn('narrow', setting);
    else if (!(setting.size(sum) < Infinity)) terms.fatal = { cause: 'overflow' };
    if (terms.fatal) break;
    const change = level === 0 ? terms.mass : setting.size(a.sub(sum, value));
    const rounding = terms.mass - level - a.bits + 1;
    const tails = terms.edges.map(tailBeyond);
    const side = tails[0] >= tails[1] ? 0 : 1;
    [value, error] = [sum, addSizes(Math.max(change, rounding), addSizes(tails[0], tails[1]))];
    if (record) {
      const samples = terms.samples.sort(([x], [y]) => x - y);
      const [points, values] = [samples.map(([x]) => x), samples.map(([, y]) => y)];
      const estimate = { value: big.toNumber(a.toBig(value)), errorEstimate: 2 ** error };
      parent = record({ from, to, parent, ...estimate, evaluations: terms.evaluations, points, values });
    }
    if (level < FIRST_TRUSTED_LEVEL) continue;

    const allowed = Math.max(setting.absolute, setting.relative + setting.size(value));
    if (error <= allowed) return result();
    const cutShort = tails[side] > Math.max(allowed, rounding + NOISE);
    const stuck =
      terms.edges[side].fall > STAGNANT || level === lastLevel || (change <= tails[side] && level >= FINE_LEVEL);
    const cause: Cause | undefined = cutShort && stuck ? 'end' : error <= rounding + NOISE ? 'rounding' : undefined;
    const end = side === 0 ? from : to;
    if (cause) return result(troubleIn(cause, { from: end, to: end }));
  }
  if (terms.fatal) [value, error] = [nothing, Infinity];
  return result(terms.fatal ?? { cause: 'levels' });
}
