/** The Gauss rule of a Jacobi, Laguerre or Hermite weight in doubles, in O(n). `docs/large-rules.md` has the figures. */
import type { BigFloat } from '../../arithmetic/bigfloat';
import { Pair } from '../../arithmetic/pairs';
import { realValue } from '../../formula/values';
import { Checks } from './checks';
import type { ZeroSink } from './equation';
import type { Frame, Side } from './frame';
import { FORMULA_BITS, LEAST_FORMULA_N, legendreZeros } from './legendre';
import { marchThroughZeros, mostBits } from './march';
import { PowerOfTwo } from './power-of-two';
import type { Unrounded } from './unrounded';

/** Eleven bits beyond doubles, so that nearly every number is rounded correctly. */
const PLAIN_BITS = 64;

export interface ClassicalRule {
  /** Ascending. */
  nodes: Float64Array;
  /** 0 or infinite beyond the range of doubles. */
  weights: Float64Array;
  mass: BigFloat;
  /** The right bits, before rounding, of each weight, and of each node against the gap to its neighbour or its end. */
  bits: number;
  /** A node lies so near 0, far from the end that it is measured from, that its last digits are in doubt. */
  cancelled: boolean;
}

/** Checks the zeros of the frame's equation, and turns them into nodes and weights. */
class Collector implements ZeroSink {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
  readonly checks: Checks;
  cancelled = false;
  private readonly massFraction: Pair;
  private readonly work = new Pair();
  private readonly power = new PowerOfTwo();
  /** A node below this share of its distance from the anchor, which is about n gaps, has fewer bits than a double. */
  private readonly doubtful: number;

  constructor(
    private readonly frame: Frame,
    private readonly mass: BigFloat,
    bits: number,
    private readonly unrounded?: Unrounded,
  ) {
    const { equation } = frame;
    this.nodes = new Float64Array(equation.n);
    this.weights = new Float64Array(equation.n);
    this.checks = new Checks(equation);
    this.massFraction = Pair.from(mass, mass.exponent);
    this.doubtful = 2 ** (53 - bits) / equation.n;
  }

  take(index: number, mirrored: boolean, s: Pair, weight: Pair, exponent: number): void {
    const { frame, massFraction, nodes, weights } = this;
    const { n, symmetric } = frame.equation;
    const twice = symmetric && 2 * index + 1 < n;
    this.checks.take(index, mirrored, s, weight, exponent);

    const { first, second } = this.power.of(exponent + this.mass.exponent);
    const place = frame.stretch.sign > 0 ? index : n - 1 - index;
    weights[place] = this.work.set(weight).times(massFraction).high * first * second;
    const side = mirrored ? 1 : 0;
    this.putNode(place, frame.sides[side], s);
    this.unrounded?.store(place, side, s, weight, exponent);
    if (!twice) return;
    weights[n - 1 - place] = weights[place];
    if (frame.even) nodes[n - 1 - place] = -nodes[place];
    else this.putNode(n - 1 - place, frame.sides[1], s);
    this.unrounded?.store(n - 1 - place, 1, s, weight, exponent);
  }

  private putNode(index: number, { origin, stretch }: Side, s: Pair): void {
    const offset = this.work.set(s).times(stretch).high;
    const node = this.work.plus(origin).high;
    if (Math.abs(node) < this.doubtful * Math.abs(offset) && !this.frame.even) this.cancelled = true;
    this.nodes[index] = node + 0;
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
  const { nodes, weights, checks, cancelled } = collector;
  return found && checks.pass(bits) ? { nodes, weights, mass, bits, cancelled } : undefined;
}
