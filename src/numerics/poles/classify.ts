/** What a formula has at a point, from its own values on tiny circles around it. */
import { Balls } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { type ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { type Near, fromNear, midpoint, rightBits, scaled, sizeOf, toBall } from '../arithmetic/complex-float';
import { pi } from '../arithmetic/constants';
import { interpret, isDefined, isFinite } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { cost, spend } from '../job';
import { type Inquiry, SHARE } from './inquiry';
import { isZero, valueOf } from './numbers';
import type { Place } from './range';
import type { Root } from './search';
import type { Kind, Suspicion } from './sources';

export interface Candidate extends Place, Root {
  suspicions: Suspicion[];
}

export type Verdict =
  /** With `assumed`, some factor has no value there, and was taken to be neither zero nor infinite. */
  { kind: 'pole'; order: number; assumed: boolean } | { kind: Kind | 'regular' | 'unknown' };

/** Opposite directions, off the axes, lie on either side of any cut through the point. */
const DIRECTIONS: Near[] = [
  { re: 0.8125, im: 0.5625 },
  { re: -0.8125, im: -0.5625 },
];
/** The two radii differ by so many bits. */
const RADIUS_STEP = 16;
/** Right bits of a value, which give the exponent of growth to a millionth. */
const VALUE_BITS = 20;
/** An exponent this near to a whole number is that number. A logarithmic factor moves it by more. */
const WHOLE = 1e-5;
/** Growth beyond this power is an exponential's. */
const HIGHEST_ORDER = 1e6;
/** A sum that cancels at the first precision doubles it this often, which serves zeros up to about order 60. */
const MOST_RAISES = 6;
/** Points on the circle. The few show most branch points cheaply; the many see a term as weak as t^15 log(t). */
const CIRCLES = [4, 32];

/** The work at a node, in products of floats, besides that of a function. */
const PRODUCTS_PER_NODE = 20;

class Probe {
  /** Some part had no value near the point. */
  assumed = false;
  private readonly passes = new Map<string, { c: ComplexBalls; z: ComplexBall; known: Map<Expr, ComplexBall> }>();

  /** @param radius log2 of the larger radius. */
  constructor(
    private readonly point: Candidate,
    private readonly radius: number,
    private readonly inquiry: Inquiry,
  ) {}

  /** The bits that tell a point of the circle from its centre. */
  private get separation(): number {
    return Math.ceil(Math.max(0, sizeOf(this.point.z)) - Math.min(0, this.radius));
  }

  private centre(bits: number): ComplexBall {
    const { at, z, grain } = this.point;
    return toBall(grain < this.radius - bits ? z : (valueOf(at, this.separation + bits) ?? z));
  }

  /** log2 |x| at a point of a circle: NaN if it has no value there, and Infinity if that is out of reach. */
  private size(x: Expr, direction: Near, radius: number): number {
    for (let raise = 0; raise <= MOST_RAISES; raise++) {
      const key = [direction.re, direction.im, radius, raise].join();
      let pass = this.passes.get(key);
      if (!pass) {
        const c = new ComplexBalls(new Balls((this.separation + 2 * RADIUS_STEP + 2 * VALUE_BITS) << raise));
        const offset = toBall(scaled(fromNear(direction), radius));
        pass = { c, z: c.add(this.centre(RADIUS_STEP + VALUE_BITS + 8), offset), known: new Map() };
        this.passes.set(key, pass);
      }
      const before = pass.known.size;
      const value = interpret(x, pass.c, pass.z, pass.known);
      spend(cost(PRODUCTS_PER_NODE * (pass.known.size - before + 1), pass.c.real.bits));
      if (!isDefined(value)) return NaN;
      if (!isFinite(value)) break;
      if (rightBits(value) >= VALUE_BITS) return sizeOf(midpoint(value));
      if (value.re.radius < -HIGHEST_ORDER * this.separation || this.inquiry.hasSpent(SHARE.examining)) break;
      // What still cancels at the last precision is identically zero.
      if (raise === MOST_RAISES && Math.max(value.re.radius, value.im.radius) < radius) return -Infinity;
    }
    return Infinity;
  }

  /** The p with |x| ~ r^p along a ray; undefined where `x` has no value, and NaN if no power fits. */
  private slope(x: Expr, direction: Near): number | undefined {
    const [outer, inner] = [this.radius, this.radius - RADIUS_STEP].map((radius) => this.size(x, direction, radius));
    if (Number.isNaN(outer) || Number.isNaN(inner)) {
      if (direction.im === 0 || this.point.z.im !== big.ZERO) return undefined;
      const side = Math.sign(direction.re);
      return this.slope(x, { re: side, im: 0 }) ?? this.slope(x, { re: -side, im: 0 });
    }
    if (outer === -Infinity && inner === -Infinity) return Infinity;
    const p = (outer - inner) / RADIUS_STEP;
    if (!(Math.abs(p) < HIGHEST_ORDER)) return NaN;
    return Math.abs(p - Math.round(p)) < WHOLE ? Math.round(p) : p;
  }

  /** As `slope`, factor by factor and term by term, so that no large regular term hides a small residue. */
  exponent(x: Expr, direction: Near): number {
    if (!x.varies) return isZero(x) ? Infinity : 0;
    if (x === this.point.estimate?.zeroOf) return this.point.estimate.order;
    if (x.kind === 'product') return x.args.reduce((total, arg) => total + this.exponent(arg, direction), 0);
    const k = x.kind === 'power' ? ex.rationalOf(x.args[1]) : undefined;
    if (k) return k.valueOf() * this.exponent(x.args[0], direction);
    // An exponential has no zeros, and may be beyond the range of any float.
    if (x.kind === 'call' && x.name === 'exp' && this.exponent(x.args[0], direction) >= 0) return 0;
    if (x.kind === 'sum') return this.exponentOfSum(x, direction);
    const p = this.slope(x, direction);
    this.assumed ||= p === undefined;
    return p ?? 0;
  }

  private exponentOfSum(x: Expr, direction: Near): number {
    const exponents = x.args.map((term) => this.exponent(term, direction));
    const least = Math.min(...exponents);
    const leads = exponents.filter((p) => p === least).length === 1;
    if (Number.isNaN(least) || (leads && least < 0)) return least;
    const singular = least < 0 ? this.slope(ex.sum(...x.args.filter((_, j) => exponents[j] < 0)), direction) : 0;
    if (singular !== undefined && !(singular >= 0)) return singular;
    const p = this.slope(x, direction);
    if (leads && !(p !== undefined && p >= least + 1)) return least;
    this.assumed ||= p === undefined;
    if (p === undefined) return least;
    // A term can be so small that it has not yet taken over, as in t - 30 + exp(-t^2).
    const size = (part: Expr): number => this.size(part, direction, this.radius - RADIUS_STEP);
    if (x.args.some((term, j) => exponents[j] < p && size(term) < size(x))) {
      this.inquiry.doubts.add('some singular points lie too close together to be told apart');
    }
    return p;
  }

  /**
   * Whether f has a Laurent series that starts with the power p. If so, the trapezoidal rule on n points gives the
   * coefficient of the power p - 1 as nearly nothing, r^(n - 1) against the first (Lyness and Moler 1967).
   */
  isSingleValued(f: Expr, p: number, n: number): boolean {
    const bits = Math.ceil(((n - 1) * this.inquiry.depth) / 2);
    for (let raise = 0; raise < MOST_RAISES && !this.inquiry.hasSpent(SHARE.examining); raise++) {
      const c = new ComplexBalls(new Balls((bits + this.separation + 2 * VALUE_BITS) << raise));
      const centre = this.centre(bits + VALUE_BITS);
      const turn = c.exp(c.timesI(c.lift(c.real.div(c.real.constant(pi), c.real.fromNumber(n / 2)))));
      const start = toBall(scaled(fromNear(DIRECTIONS[0]), this.radius));
      let [total, size] = [c.zero, -Infinity];
      for (let j = 0; j < n; j++) {
        spend(cost(PRODUCTS_PER_NODE * f.size, c.real.bits));
        const value = interpret(f, c, c.add(centre, c.mul(start, c.powInt(turn, j))));
        if (!isFinite(value)) return false;
        size = Math.max(size, sizeOf(midpoint(value)));
        total = c.add(total, c.mul(value, c.powInt(turn, (((j * (1 - p)) % n) + n) % n)));
      }
      const error = Math.max(total.re.radius, total.im.radius);
      if (Math.max(error, sizeOf(midpoint(total))) < size - bits) return true;
      if (rightBits(total) > 2) break;
    }
    return false;
  }
}

const isWhole = (power: number): boolean => Math.abs(power - Math.round(power)) < WHOLE;

/**
 * The part of `x` that holds all the suspected nodes, without the terms, factors and fraction bars around it. Those
 * could hide a branch point within, and cannot mend one, as a square can.
 */
function coreOf(x: Expr, suspicions: Suspicion[]): Expr {
  if (x.kind === 'product' && x.args.some((factor) => !factor.varies && isZero(factor))) return ex.ZERO;
  if (x.kind !== 'sum' && x.kind !== 'product' && !(x.kind === 'power' && ex.wholeOf(x.args[1]) === -1)) return x;
  spend(cost(x.size, 0));
  const involved = x.args.filter((arg) => {
    const parts = ex.varyingParts(arg);
    return suspicions.some(({ node }) => parts.has(node));
  });
  return involved.length === 1 ? coreOf(involved[0], suspicions) : x;
}

/**
 * The order of a pole is the power with which the formula grows between two radii, so that whatever cancels is left
 * out. Where the tree allows a branch point or an essential singularity, the formula must also prove single-valued.
 * A pole that lies on a cut counts if it is a pole from either side.
 *
 * @param room log2 of the distance to the nearest other candidate.
 */
export function classify(f: Expr, point: Candidate, room: number, inquiry: Inquiry): Verdict {
  const unit = Math.min(Math.max(0, sizeOf(point.z) - inquiry.scale), room + inquiry.scale);
  const probe = new Probe(point, Math.floor(unit) - inquiry.depth, inquiry);
  const exponents = (x: Expr): number[] => DIRECTIONS.map((direction) => probe.exponent(x, direction));
  const suspicions = point.suspicions.filter(
    ({ ifUnbounded }) => !ifUnbounded || !exponents(ifUnbounded).every((p) => p >= 0),
  );
  if (suspicions.length > 0) {
    const core = coreOf(f, suspicions);
    const powers = exponents(core);
    const p = Math.min(...powers);
    const hasSeries = powers.every(isWhole) && CIRCLES.every((n) => probe.isSingleValued(core, Math.round(p), n));
    if (p !== Infinity && !hasSeries) {
      const branches = suspicions.some(({ ifUnbounded }) => !ifUnbounded) && !Number.isNaN(p);
      return { kind: !branches && suspicions.some(({ kind }) => kind === 'essential') ? 'essential' : 'branch' };
    }
  }
  probe.assumed = false;
  const powers = exponents(f);
  const p = Math.min(...powers);
  if (p === Infinity) return { kind: 'regular' };
  if (!powers.every(isWhole)) return { kind: 'unknown' };
  return p < -WHOLE ? { kind: 'pole', order: -Math.round(p), assumed: probe.assumed } : { kind: 'regular' };
}
