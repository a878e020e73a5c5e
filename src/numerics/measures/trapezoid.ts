/** The trapezoidal rule on the part of a strip that matters, and the step that it needs. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';
import type { Divisor } from './divisor';
import { type Sum, momentOf, roughness, totalMass } from './mass';
import type { Discrete } from './measure';
import { endsOf } from './pieces';
import type { Node, Strip } from './strip';

/** In log2: the finest first step, and how many widths of a ripple it may span. */
const FINEST_START = 12;
const RIPPLE_WIDTHS = 2.5;
/** A piece whose mass has not converged after so many halvings is left to the refinement of the whole. */
const MOST_HALVINGS = 7;
/** Two sums may agree to fewer bits than this by chance. Their terms must then be smooth to this share of the bits. */
const BEYOND_CHANCE = 40;
const SMOOTH_SHARE = 0.7;

/** Inner products of polynomials up to `degree`, to `goal` bits, in the measure over `divisor`. */
interface Purpose {
  goal: number;
  degree: number;
  divisor?: Divisor;
}

/** A range of u, and a step. */
export interface Window {
  strip: Strip;
  from: number;
  to: number;
  step: number;
  /** The probed place with the most mass. */
  peak: BigFloat;
}

function nodesIn({ strip, from, to, step }: Window): Node[] {
  const nodes: Node[] = [];
  for (let k = Math.ceil(from / step); k * step <= to; k++) nodes.push(strip.node(k * step));
  return nodes;
}

const massOf = (node: Node, { pointBits }: Strip, divisor?: Divisor): BigFloat =>
  divisor ? divisor.divide(node, pointBits) : node.mass;

/** Halves the step until the piece's own sums have converged to `wanted` bits, so that a hard piece does not refine the others. */
export function resolved(window: Window, wanted: number, { goal, degree, divisor }: Purpose): Window {
  const { piece, bits } = window.strip;
  const ripple = piece.kind === 'finite' ? piece.ripple : undefined;
  const sumsAt = (step: number): Sum[] => {
    const discrete = sample({ ...window, step }, divisor);
    // Far ripples of a heavy tail may weigh nothing, and yet decide the highest moment.
    const moment =
      ripple !== undefined && degree > 0 ? [momentOf(discrete, window.peak, Math.ceil(2 * degree), bits)] : [];
    return [totalMass(discrete, bits), ...moment];
  };
  const isSmooth = (step: number, { size }: Sum): boolean => {
    const terms = nodesIn({ ...window, step }).map((node) => massOf(node, window.strip, divisor));
    return !(roughness(terms, size) + Math.log2(step) > size - SMOOTH_SHARE * wanted);
  };
  let step = window.step / 2 ** Math.max(0, Math.floor(Math.log2(goal / 80)));
  // An oscillation is sampled once in every few widths from the start, as coarser levels would tell nothing.
  if (ripple !== undefined) step = Math.min(step, 2 ** Math.max(-FINEST_START, Math.round(ripple + RIPPLE_WIDTHS)));
  for (let k = 0, coarse = sumsAt(step); k < MOST_HALVINGS; k++, step /= 2) {
    const fine = sumsAt(step / 2);
    const agree = fine.every(
      ({ total, size }, j) => big.magnitude(big.sub(total, coarse[j].total, 8)) <= size - wanted,
    );
    if (agree && (goal >= BEYOND_CHANCE || wanted <= 0 || isSmooth(step / 2, fine[0]))) break;
    coarse = fine;
  }
  return { ...window, step };
}

export function sample(window: Window, divisor?: Divisor): Discrete {
  const { strip, step } = window;
  const discrete: Discrete = { points: [], masses: [] };
  const exponent = Math.round(Math.log2(step));
  const nodes = nodesIn(window);
  for (const node of nodes) {
    if (node.mass === big.ZERO) continue;
    discrete.points.push(node.x);
    discrete.masses.push(big.scale(massOf(node, strip, divisor), exponent));
  }
  spend(cost(2 * discrete.points.length, strip.bits));
  strip.density.watch?.({ piece: strip, ends: endsOf(strip.piece), step, nodes, discrete });
  return discrete;
}
