/**
 * The one discretization of a weight: cut at the surveyed places and beside near poles, map each piece
 * double-exponentially, drop what no polynomial of the degree can feel, and take the trapezoidal rule.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { BEST_GUARD, type Shortfall } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { cost, spend } from '../job';
import { refuseSlowness } from './divergence';
import type { Divisor } from './divisor';
import { kernelBound } from './importance';
import { layoutOf, refuseValue } from './layout';
import type { Density, Discrete, Refinable } from './measure';
import { type Sum, momentOf, roughness, sumOf } from './mass';
import { type Piece, endsOf, piecesOf } from './pieces';
import { type Node, PROBE_STEP, Strip, type StripProbe } from './strip';

/** What is dropped is this many bits below the goal, which covers weights that dip between the probes. */
const MARGIN = 16;
/** A fast tail is followed for so many probes after it has become negligible, which is a factor of 50 in t. */
const PROBES_BEYOND = 8;
/** The nearest approach to an end, as log2 of the distance: it takes as many bits unless the end is 0. */
const DEEPEST = 2e6;
const DEEPEST_AT_ZERO = 2 ** 40;
const COARSEST_STEP = 1 / 8;
const FINEST_START = 12;
/** In log2. */
const RIPPLE_WIDTHS = 2.5;
/** A piece whose mass has not converged after so many halvings is left to the refinement of the whole. */
const MOST_HALVINGS = 7;
/** Two sums may agree to fewer bits than this by chance. Their terms must then be smooth to this share of the bits. */
const BEYOND_CHANCE = 40;
const SMOOTH_SHARE = 0.7;

interface Window {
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

const anchorsOf = (piece: Piece): { x: BigFloat; width: number }[] =>
  piece.kind === 'finite' ? [piece.from, piece.to] : [piece.anchor];

/** How many bits below its peak a weight may still matter: exp(-t) does up to about t = 8 n. */
export const depthFor = (goal: number, degree: number): number => Math.ceil(goal + 12 * degree + 2 * MARGIN);

export class Grid {
  private readonly strips: Strip[];
  private readonly bits: number;
  private readonly pointBits: number;
  private readonly scale: number;

  /**
   * @param degree The highest that will be asked for.
   * @param poles All the poles that will be asked for.
   */
  constructor(
    density: Density,
    private readonly goal: number,
    degree: number,
    poles?: Divisor,
  ) {
    const { stretches, scale, unseen } = layoutOf(density, depthFor(goal, degree));
    if (unseen) {
      refuse(
        'too-many-features',
        `The ${density.subject} has more narrow spikes than can be resolved, from about t = ${brief(unseen)}. Take a shorter range.`,
        density.field,
      );
    }
    const features = poles?.landmarks() ?? [];
    const pieces = stretches.flatMap((stretch) => piecesOf(stretch, features));
    const span = pieces.flatMap(anchorsOf).reduce((most, { x, width }) => Math.max(most, big.magnitude(x) - width), 0);
    this.scale = scale;
    this.bits = goal + BEST_GUARD;
    this.pointBits = this.bits + Math.ceil(span);
    this.strips = pieces.map((piece) => new Strip(density, piece, this.bits, this.pointBits));
  }

  /** See `Strip.depth`. */
  get depth(): number {
    return this.strips.reduce((most, strip) => Math.max(most, strip.depth), 0);
  }

  /** For inner products of polynomials up to `degree`, which may be a half, in the measure over `divisor`. */
  discretize(degree: number, divisor?: Divisor): Refinable {
    const probe = (strip: Strip, u: number): StripProbe => {
      const plain = strip.probe(u);
      return divisor ? { ...plain, density: plain.density - divisor.log2At(plain, this.pointBits) } : plain;
    };
    const rows = this.strips.map((strip) => this.firstProbes(strip, (u) => probe(strip, u), degree));
    const kernel = kernelBound(
      rows.map((row, k) =>
        this.ascending(
          this.strips[k],
          row.filter(({ vague }) => !vague),
        ),
      ),
      degree,
    );
    const importance = (one: StripProbe): number => one.density + one.spacing + kernel(one.x);

    let shortfall: Shortfall | undefined;
    const windows = this.strips.flatMap((strip, k) => {
      const row = rows[k];
      for (const side of [-1, 1])
        shortfall = this.extend(strip, row, side, (u) => probe(strip, u), importance) ?? shortfall;
      const window = this.windowOf(strip, row, (u) => probe(strip, u), kernel);
      return window
        ? [this.resolve(window, Math.max(...row.map(importance).filter(Number.isFinite)), degree, divisor)]
        : [];
    });
    const at = (level: number): Discrete => {
      const parts = windows.map((window) => this.sample({ ...window, step: window.step / 2 ** level }, divisor));
      return { points: parts.flatMap(({ points }) => points), masses: parts.flatMap(({ masses }) => masses) };
    };
    return { at, shortfall };
  }

  private ascending({ piece }: Strip, row: StripProbe[]): StripProbe[] {
    return piece.kind === 'tail' && piece.direction < 0 ? row.toReversed() : row;
  }

  /** In to the narrowest feature at each finite end, and out along a tail until the highest moment has fallen off. */
  private firstProbes({ piece }: Strip, probe: (u: number) => StripProbe, degree: number): StripProbe[] {
    const row = [probe(0)];
    const centre = row[0].offset;
    for (const [side, end] of [
      [-1, piece.kind === 'finite' ? piece.from : piece.anchor] as const,
      [1, piece.kind === 'finite' ? piece.to : undefined] as const,
    ]) {
      let peak = -Infinity;
      for (let u = side * PROBE_STEP; ; u += side * PROBE_STEP) {
        const next = probe(u);
        row[side < 0 ? 'unshift' : 'push'](next);
        const moment = next.density + (2 * degree + 1) * next.offset;
        peak = next.vague ? peak : Math.max(peak, moment);
        const far = next.offset > centre + 64 + 4 * this.scale + 6 * degree;
        if (
          end
            ? next.offset < Math.min(end.width, centre) - 12 - 2 * this.scale
            : next.vague || far || moment < peak - this.goal
        )
          break;
      }
    }
    return row;
  }

  /** Adds probes at one end of the row until they are negligible. */
  private extend(
    strip: Strip,
    row: StripProbe[],
    side: number,
    probe: (u: number) => StripProbe,
    importance: (one: StripProbe) => number,
  ): Shortfall | undefined {
    const { piece, density } = strip;
    const outwards = piece.kind === 'tail' && side > 0;
    const anchor = piece.kind === 'tail' ? piece.anchor : side < 0 ? piece.from : piece.to;
    const deepest = outwards ? DEEPEST / 20 : anchor.x === big.ZERO ? DEEPEST_AT_ZERO : DEEPEST;
    const patience = outwards && !piece.heavy ? PROBES_BEYOND : 1;
    for (let quiet = 0; ;) {
      const [last, before] = side < 0 ? [row[0], row[1]] : [row[row.length - 1], row[row.length - 2]];
      const size = importance(last);
      // A heavy tail can lie hidden under a fast one, up to the scale of the constants.
      const hidden = outwards && piece.heavy && last.offset < piece.unit + 16 + this.scale;
      quiet =
        (size < -this.goal - MARGIN && size <= importance(before) + 1) || last.density === -Infinity ? quiet + 1 : 0;
      if (quiet >= patience && !hidden) return undefined;
      if (last.vague && quiet === 0) {
        if (importance(before) >= -this.goal - MARGIN) refuseValue(density, 'unknown', last.x);
        row[side < 0 ? 'shift' : 'pop']();
        return undefined;
      }
      if (Math.abs(last.offset) > deepest || Math.abs(last.u) > 2000) {
        const where = outwards ? 'towards infinity' : `at t = ${brief(anchor.x, 10)}`;
        if (size > importance(before) - 0.1) refuseSlowness(density, where);
        return {
          bits: Math.max(0, -size - 4),
          doubt: 0,
          reason: `the ${density.subject} falls off too slowly ${where}`,
        };
      }
      row[side < 0 ? 'unshift' : 'push'](probe(last.u + side * PROBE_STEP));
    }
  }

  /** The range of u that matters. Between two probes, each factor of the importance is bounded on its own. */
  private windowOf(
    strip: Strip,
    row: StripProbe[],
    probe: (u: number) => StripProbe,
    kernel: (x: BigFloat) => number,
  ): Window | undefined {
    const matters = (a: StripProbe, b: StripProbe): boolean =>
      Math.max(a.density + a.spacing, b.density + b.spacing) + Math.max(kernel(a.x), kernel(b.x)) >=
      -this.goal - MARGIN;
    const cells = row.slice(1).flatMap((b, k) => (matters(row[k], b) ? [[row[k], b]] : []));
    if (cells.length === 0) return undefined;
    const edge = (inner: StripProbe, outer: StripProbe): number => {
      for (let k = 0; k < 2; k++) {
        const middle = probe((inner.u + outer.u) / 2);
        if (matters(middle, outer)) inner = middle;
        else outer = middle;
      }
      return outer.u;
    };
    const [first, last] = [cells[0], cells[cells.length - 1]];
    const peak = cells.flat().reduce((a, b) => (b.density + b.spacing > a.density + a.spacing ? b : a)).x;
    return { strip, from: edge(first[1], first[0]), to: edge(last[0], last[1]), step: COARSEST_STEP, peak };
  }

  /** Halves the step until the piece's own sums have converged, so that a hard piece does not refine the others. */
  private resolve(window: Window, importance: number, degree: number, divisor?: Divisor): Window {
    const wanted = this.goal + Math.min(0, importance + MARGIN);
    const { piece } = window.strip;
    const ripple = piece.kind === 'finite' ? piece.ripple : undefined;
    const sumsAt = (step: number): Sum[] => {
      const discrete = this.sample({ ...window, step }, divisor);
      // Far ripples of a heavy tail may weigh nothing, and yet decide the highest moment.
      const moment =
        ripple !== undefined && degree > 0 ? [momentOf(discrete, window.peak, Math.ceil(2 * degree), this.bits)] : [];
      return [sumOf(discrete, this.bits), ...moment];
    };
    const isSmooth = (step: number, { size }: Sum): boolean => {
      const terms = nodesIn({ ...window, step }).map(({ mass }) => mass);
      return !(roughness(terms, size) + Math.log2(step) > size - SMOOTH_SHARE * wanted);
    };
    let step = window.step / 2 ** Math.max(0, Math.floor(Math.log2(this.goal / 80)));
    // An oscillation is sampled once in every few widths from the start, as coarser levels would tell nothing.
    if (ripple !== undefined) step = Math.min(step, 2 ** Math.max(-FINEST_START, Math.round(ripple + RIPPLE_WIDTHS)));
    for (let k = 0, coarse = sumsAt(step); k < MOST_HALVINGS; k++, step /= 2) {
      const fine = sumsAt(step / 2);
      const agree = fine.every(
        ({ total, size }, j) => big.magnitude(big.sub(total, coarse[j].total, 8)) <= size - wanted,
      );
      if (agree && (this.goal >= BEYOND_CHANCE || wanted <= 0 || isSmooth(step / 2, fine[0]))) break;
      coarse = fine;
    }
    return { ...window, step };
  }

  private sample(window: Window, divisor?: Divisor): Discrete {
    const { strip, step } = window;
    const discrete: Discrete = { points: [], masses: [] };
    const exponent = Math.round(Math.log2(step));
    const nodes = nodesIn(window);
    for (const node of nodes) {
      if (node.mass === big.ZERO) continue;
      discrete.points.push(node.x);
      discrete.masses.push(big.scale(divisor ? divisor.divide(node, this.pointBits) : node.mass, exponent));
    }
    spend(cost(2 * discrete.points.length, this.bits));
    strip.density.watch?.({ piece: strip, ends: endsOf(strip.piece), step, nodes, discrete });
    return discrete;
  }
}
