/**
 * The one discretization of a weight: cut at the surveyed places and beside near poles, map each piece
 * double-exponentially, drop what no polynomial of the degree can feel, and take the trapezoidal rule.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { BEST_GUARD, type Shortfall } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { type Crest, crestsOf, mayDip, widened } from './dips';
import { refuseSlowness } from './divergence';
import type { Divisor } from './divisor';
import { type Probe, kernelBound } from './importance';
import { layoutOf, refuseValue } from './layout';
import type { Density, Discrete, Refinable } from './measure';
import { type Piece, piecesOf } from './pieces';
import { PROBE_STEP, Strip, type StripProbe, mapsFor } from './strip';
import { type Window, resolved, sample } from './trapezoid';

/** What is dropped is this many bits below the goal, which covers weights that dip between the probes. */
const MARGIN = 16;
/** A fast tail is followed for so many probes after it has become negligible, which is a factor of 50 in t. */
const PROBES_BEYOND = 8;
/** The nearest approach to an end, as log2 of the distance: it takes as many bits unless the end is 0. */
const DEEPEST = 2e6;
const DEEPEST_AT_ZERO = 2 ** 40;
const COARSEST_STEP = 1 / 8;

const anchorsOf = (piece: Piece): { x: BigFloat; width: number }[] =>
  piece.kind === 'finite' ? [piece.from, piece.to] : [piece.anchor];

/** How many bits below its peak a weight may still matter: exp(-t) does up to about t = 8 n. */
export const depthFor = (goal: number, degree: number): number => Math.ceil(goal + 12 * degree + 2 * MARGIN);

export class Grid {
  private readonly strips: Strip[];
  private readonly pointBits: number;
  private readonly scale: number;
  /** Absent if the weight does not dip. */
  private readonly crests?: Crest[];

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
    // The survey does not see a window, under which two grids check each other anyway.
    if (mayDip(density.weight)) this.crests = density.window ? [] : stretches.flatMap(crestsOf);
    const bits = goal + BEST_GUARD;
    this.pointBits = bits + Math.ceil(span);
    const maps = mapsFor(bits);
    this.strips = pieces.map((piece) => new Strip(density, piece, maps, this.pointBits));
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

    const crests = this.crests?.map((one) => ({
      ...one,
      density: one.density - (divisor?.log2At(one, this.pointBits) ?? 0),
    }));

    let shortfall: Shortfall | undefined;
    const windows = this.strips.flatMap((strip, k) => {
      const row = rows[k];
      for (const side of [-1, 1])
        shortfall = this.extend(strip, row, side, (u) => probe(strip, u), importance) ?? shortfall;
      const window = this.windowOf(strip, row, (u) => probe(strip, u), kernel, crests);
      const largest = Math.max(...row.map(importance).filter(Number.isFinite));
      const wanted = this.goal + Math.min(0, largest + MARGIN);
      return window ? [resolved(window, wanted, { goal: this.goal, degree, divisor })] : [];
    });
    const at = (level: number): Discrete => {
      const parts = windows.map((window) => sample({ ...window, step: window.step / 2 ** level }, divisor));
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
    crests?: Crest[],
  ): Window | undefined {
    const matters = (a: Probe, b: Probe): boolean =>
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
      if (!crests) return outer.u;
      const step = Math.sign(outer.u - inner.u) * COARSEST_STEP;
      return widened(strip.piece, outer.u, step, { probe, crests, matters: (one) => matters(one, one) });
    };
    const [first, last] = [cells[0], cells[cells.length - 1]];
    const peak = cells.flat().reduce((a, b) => (b.density + b.spacing > a.density + a.spacing ? b : a)).x;
    return { strip, from: edge(first[1], first[0]), to: edge(last[0], last[1]), step: COARSEST_STEP, peak };
  }
}
