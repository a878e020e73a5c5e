/** The Gauss rule of a Jacobi, Laguerre or Hermite weight in doubles, in O(n). `docs/large-rules.md` has the figures. */
import type { BigFloat } from '../../arithmetic/bigfloat';
import { Pair, productError, sumError } from '../../arithmetic/pairs';
import { realValue } from '../../formula/values';
import { Batch, factorsOf } from './batch';
import { Checks } from './checks';
import type { Frame, Side } from './frame';
import { FORMULA_BITS, LEAST_FORMULA_N, legendreZeros } from './legendre';
import { marchThroughZeros, mostBits } from './march';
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
class Collector {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
  readonly checks: Checks;
  cancelled = false;
  private readonly massFraction: Pair;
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

  take(batch: Batch): void {
    const { frame, unrounded } = this;
    const { n, symmetric } = frame.equation;
    const side = batch.mirrored ? 1 : 0;
    const ascending = frame.stretch.sign > 0;
    this.checks.take(batch);
    this.putWeights(batch, ascending);
    // The middle node is its own image, and takes the second value.
    if (symmetric && !frame.even) this.putNodes(batch, frame.sides[1], !ascending);
    this.putNodes(batch, frame.sides[side], ascending);
    for (let j = 0; unrounded && j < batch.length; j++) {
      const place = ascending ? batch.index[j] : n - 1 - batch.index[j];
      if (symmetric) unrounded.store(n - 1 - place, 1, batch, j);
      unrounded.store(place, side, batch, j);
    }
  }

  private putWeights({ length, index, weight, exponent }: Batch, ascending: boolean): void {
    const { weights } = this;
    const { n, symmetric } = this.frame.equation;
    const { high, low } = this.massFraction;
    const [lower, upper] = factorsOf(exponent + this.mass.exponent);
    for (let j = 0; j < length; j++) {
      const share = weight[2 * j];
      const rest = productError(share, high) + (share * low + weight[2 * j + 1] * high);
      const place = ascending ? index[j] : n - 1 - index[j];
      weights[place] = (share * high + rest) * lower * upper;
      if (symmetric) weights[n - 1 - place] = weights[place];
    }
  }

  private putNodes({ length, index, s }: Batch, { origin, stretch }: Side, ascending: boolean): void {
    const { nodes, doubtful } = this;
    const { even } = this.frame;
    const { high, low } = stretch;
    const { high: start, low: startLow } = origin;
    for (let j = 0; j < length; j++) {
      const offset = s[2 * j] * high;
      const rest = productError(s[2 * j], high) + (s[2 * j] * low + s[2 * j + 1] * high);
      const node = offset + start + (sumError(offset, start) + (rest + startLow));
      const place = ascending ? index[j] : nodes.length - 1 - index[j];
      if (even) nodes[nodes.length - 1 - place] = -node;
      else if (Math.abs(node) < doubtful * Math.abs(offset)) this.cancelled = true;
      nodes[place] = node + 0;
    }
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
  const batch = new Batch((zeros) => collector.take(zeros));
  const found = byFormula ? legendreZeros(equation, batch) : marchThroughZeros(equation, bits, batch);
  batch.flush();
  const { nodes, weights, checks, cancelled } = collector;
  return found && checks.pass(bits) ? { nodes, weights, mass, bits, cancelled } : undefined;
}
