/** The Gauss rule of a Jacobi, Laguerre or Hermite weight in doubles, in O(n). `docs/large-rules.md` has the figures. */
import type { BigFloat } from '../../arithmetic/bigfloat';
import { Pair } from '../../arithmetic/pairs';
import { realValue } from '../../formula/values';
import { Checks } from './checks';
import type { ZeroSink } from './equation';
import type { Frame } from './frame';
import { FORMULA_BITS, LEAST_FORMULA_N, legendreZeros } from './legendre';
import { marchThroughZeros, mostBits } from './march';
import type { Unrounded } from './unrounded';

/** Eleven bits beyond doubles, so that nearly every number is rounded correctly. */
const PLAIN_BITS = 64;

export interface ClassicalRule {
  /** Ascending. */
  nodes: number[];
  /** 0 or infinite beyond the range of doubles. */
  weights: number[];
  mass: BigFloat;
  /** The right bits, before rounding, of each weight, and of each node against the gap to its neighbour or its end. */
  bits: number;
  /** A node lies so near 0, far from the end that it is measured from, that its last digits are in doubt. */
  cancelled: boolean;
}

/** Multiplies by a power of two in two halves, as the power itself need not be a double. */
class Power {
  private exponent = 0;
  first = 1;
  second = 1;

  of(exponent: number): this {
    if (exponent === this.exponent) return this;
    this.exponent = exponent;
    this.first = 2 ** (exponent >> 1);
    this.second = 2 ** (exponent - (exponent >> 1));
    return this;
  }
}

/** Checks the zeros of the frame's equation, and turns them into nodes and weights. */
class Collector implements ZeroSink {
  readonly nodes: number[];
  readonly weights: number[];
  readonly checks: Checks;
  ordered = true;
  cancelled = false;
  private lastIndex = NaN;
  private lastS = NaN;
  private lastMirrored = false;
  private readonly massFraction: Pair;
  private readonly powers = [new Power(), new Power()];
  private readonly work = new Pair();
  private readonly offset = new Pair();
  /** A node below this share of its distance from the anchor, which is about n gaps, has fewer bits than a double. */
  private readonly doubtful: number;

  constructor(
    private readonly frame: Frame,
    private readonly mass: BigFloat,
    bits: number,
    private readonly unrounded?: Unrounded,
  ) {
    const { equation } = frame;
    [this.nodes, this.weights] = [0, 1].map(() => new Array<number>(equation.n).fill(NaN));
    this.checks = new Checks(equation);
    this.massFraction = Pair.from(mass, mass.exponent);
    this.doubtful = 2 ** (53 - bits) / equation.n;
  }

  take(index: number, mirrored: boolean, s: Pair, weight: Pair, exponent: number): void {
    const { frame, work } = this;
    const { n, symmetric } = frame.equation;
    const twice = symmetric && 2 * index + 1 < n;
    const ahead = (s.high - this.lastS) * (index - this.lastIndex) * (mirrored ? -1 : 1);
    if (mirrored === this.lastMirrored && ahead <= 0) this.ordered = false;
    this.lastIndex = index;
    this.lastS = s.high;
    this.lastMirrored = mirrored;

    const own = this.powers[0].of(exponent);
    this.checks.add(mirrored ? 1 - s.high - s.low : s.high, work.set(weight).scale(own.first).scale(own.second), twice);
    const full = this.powers[1].of(exponent + this.mass.exponent);
    const rounded = work.set(weight).times(this.massFraction).high * full.first * full.second;

    const place = frame.stretch.sign > 0 ? index : n - 1 - index;
    const side = mirrored ? 1 : 0;
    this.offset.set(s).times(frame.sides[side].stretch);
    this.put(place, side, rounded);
    if (twice) {
      this.offset.scale(-1);
      this.put(n - 1 - place, 1, rounded);
    }
    this.unrounded?.store(place, side, s, weight, exponent);
    if (twice) this.unrounded?.store(n - 1 - place, 1, s, weight, exponent);
  }

  private put(index: number, side: 0 | 1, weight: number): void {
    const node = this.work.set(this.offset).plus(this.frame.sides[side].origin).high;
    if (Math.abs(node) < this.doubtful * Math.abs(this.offset.high) && !this.frame.even) this.cancelled = true;
    this.nodes[index] = node + 0;
    this.weights[index] = weight;
  }
}

export interface Wishes {
  /** All the bits that pairs of doubles can give, as a sum that cancels needs them. */
  thorough?: boolean;
  /** Is filled with the rule before rounding. */
  unrounded?: Unrounded;
}

/** Undefined if a check fails. */
export function classicalRule(frame: Frame, { thorough, unrounded }: Wishes = {}): ClassicalRule | undefined {
  const { equation } = frame;
  const { family, n, p, symmetric } = equation;
  const legendre = family === 'jacobi' && symmetric && p.high === 1 && p.low === 0;
  const byFormula = legendre && n >= LEAST_FORMULA_N && !thorough;
  const bits = thorough ? mostBits(equation) : byFormula ? FORMULA_BITS : PLAIN_BITS;
  const mass = realValue(frame.classical.mass, bits + 8);
  const collector = new Collector(frame, mass, bits, unrounded);
  const found = byFormula ? legendreZeros(equation, collector) : marchThroughZeros(equation, bits, collector);
  const { nodes, weights, checks, ordered, cancelled } = collector;
  return found && ordered && checks.pass(bits) ? { nodes, weights, mass, bits, cancelled } : undefined;
}
