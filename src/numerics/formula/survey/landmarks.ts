/**
 * Finds the landmarks of a formula from the inside out.
 *
 * A narrow peak or a kink is where an inner part, such as t - 1000, vanishes or turns; and inner parts are tame, so a
 * coarse chart finds those places. Each brings samples that close in on it, where the enclosing parts are seen next.
 */
import { signOf, upperMagnitude } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { FUNCTIONS } from '../../special/functions';
import * as ex from '../expression';
import type { Expr } from '../expression';
import { coefficientsOf } from '../polynomial';
import { isReal } from '../values';
import type { Chart, Sample } from './chart';
import { type Levels, heldStill, levelsOf, position, repeats } from './levels';
import { linearZero, turnBetween, zeroBetween } from './roots';

/** A polynomial up to this degree has all its turns found, from those of its derivatives. */
const HIGHEST_DEGREE = 24;

/** A feature is a spike if it is narrower than this part of the way from one level to the next. */
const SPIKE = 2 ** -7;
/** So many spikes, if they are also an eighth of the landmarks, are a pattern, which will go on where the levels were not followed. */
const PATTERN = 20;

/** The expressions at whose zeros `part` itself is not analytic. */
function criticalParts(part: Expr): Expr[] {
  if (part.kind === 'cases') return [part.args[0]];
  if (part.kind === 'power') return (ex.wholeOf(part.args[1]) ?? -1) < 0 ? [part.args[0]] : [];
  if (part.kind !== 'call') return [];
  const { singularities = [], crease } = FUNCTIONS[part.name];
  if (crease) return [ex.difference(part.args[0], part.args[1])];
  return singularities.flatMap(({ argument = part.args.length - 1, at, over, every }) => {
    const place = ex.quotient(ex.fromNumber(at), over ? ex.call(over) : ex.ONE);
    return every || !part.args[argument] ? [] : [ex.difference(part.args[argument], place)];
  });
}

/** The derivatives of a polynomial part, from the linear one up. */
function derivativesOf(part: Expr): Expr[] {
  const derivatives: Expr[] = [];
  let coefficients = (part.kind === 'sum' && coefficientsOf(part, HIGHEST_DEGREE)) || [];
  while (coefficients.length > 2) {
    coefficients = coefficients.slice(1).map((c, k) => ex.product(ex.whole(k + 1), c));
    derivatives.unshift(ex.sum(...coefficients.map((c, k) => ex.product(c, ex.power(ex.VARIABLE, ex.whole(k))))));
  }
  return derivatives;
}

class Scan {
  private readonly still: Expr;
  /** Whether `depth` or `most` kept some place from being marked. */
  curtailed = false;

  constructor(
    private readonly chart: Chart,
    private readonly whole: Expr,
    private readonly depth: number,
    private readonly most: number,
  ) {
    this.still = heldStill(whole);
  }

  /** As many of the first places as may still be marked. */
  private allowed<T>(places: T[]): T[] {
    const room = Math.max(0, this.most - this.chart.landmarks.length);
    this.curtailed ||= places.length > room;
    return places.slice(0, room);
  }

  /** The runs of samples over which `part` is known, smooth and not aliased. */
  private runs(part: Expr): Sample[][] {
    const { chart } = this;
    const rows = [...ex.varyingParts(part)].flatMap(levelsOf);
    const runs: Sample[][] = [[]];
    for (const sample of chart.samples) {
      const last = runs[runs.length - 1].at(-1);
      const aliased =
        last && rows.some((row) => !(Math.abs(position(chart, row, sample) - position(chart, row, last)) < 1.01));
      const usable = !sample.landmark?.singular && chart.value(part, sample).radius < Infinity;
      if (aliased || !usable) runs.push([]);
      if (usable) runs[runs.length - 1].push(sample);
    }
    return runs;
  }

  markZeros(part: Expr, singular: boolean): void {
    const { chart } = this;
    if (!part.varies) return;
    const exactly = linearZero(part);
    if (exactly) return chart.mark(isReal(exactly) ? [exactly] : [], singular);
    const zeros: Expr[] = [];
    for (const run of this.runs(part)) {
      let last: Sample | undefined;
      for (const sample of run) {
        const sign = signOf(chart.value(part, sample));
        const lastSign = last ? chart.value(part, last).mid.sign : 0;
        if (last && sign * lastSign < 0) zeros.push(zeroBetween(part, last.x, sample.x, lastSign));
        if (sign || sample.landmark) last = sign ? sample : undefined;
      }
    }
    chart.mark(this.allowed(zeros), singular);
    if (!singular) return;
    for (const sample of chart.samples) {
      if (sample.landmark && !signOf(chart.value(part, sample))) sample.landmark.singular = true;
    }
  }

  markTurns(part: Expr): void {
    const { chart } = this;
    const turns: Expr[] = [];
    for (const run of this.runs(part)) {
      let [start, direction] = [0, 0];
      for (let k = 1; k < run.length; k++) {
        const step = signOf(chart.change(chart.value(part, run[k - 1]), chart.value(part, run[k])));
        if (!step) continue;
        const within = step === -direction ? run.slice(start + 1, k) : [];
        const fresh = within.length > 0 && !within.some(({ landmark }) => landmark);
        // A shallow turn hides nothing. An enclosing part that makes much of it will show a sharp turn of its own.
        const sharp = fresh && ![run[start], run[k]].every((side) => chart.isNear(part, within[0], side));
        if (sharp && chart.landmarks.length + turns.length < this.most) {
          turns.push(turnBetween(part, run[start].x, run[k].x, chart.bits) ?? ex.dyadic(within[0].x));
        } else this.curtailed ||= sharp;
        [start, direction] = [k - 1, step];
      }
    }
    chart.mark(turns, false);
  }

  /** Returns whether the formula is not negligible near the sample of some index, as sampled or with its oscillations held still. */
  private mattering(): (index: number) => boolean {
    const { chart } = this;
    const tests = [this.whole, this.still].map((f) => {
      const sizes = chart.samples.map((sample) => {
        const value = chart.value(f, sample);
        return value.radius < Infinity ? upperMagnitude(value) : -Infinity;
      });
      const floor = sizes.reduce((a, b) => Math.max(a, b)) - this.depth;
      return (index: number): boolean => Math.max(...sizes.slice(Math.max(0, index - 3), index + 3)) >= floor;
    });
    return (index) => tests.some((test) => test(index));
  }

  /** False if `part` stands only in branches of `within` that are not taken at the sample. */
  private isTaken(part: Expr, sample: Sample, within = this.whole): boolean {
    if (within === part) return true;
    const sign = within.kind === 'cases' ? signOf(this.chart.value(within.args[0], sample)) : NaN;
    const taken = Number.isNaN(sign) ? within.args : [within.args[0], within.args[sign + 2]];
    return [...new Set(taken)].some((arg) => arg.varies && this.isTaken(part, sample, arg));
  }

  /** The first place where a pattern of spikes goes on beyond the levels that were marked, and still matters. */
  unseenSpikes(rows: Levels[]): BigFloat | undefined {
    const { chart } = this;
    const { samples, landmarks } = chart;
    if (rows.length === 0) return undefined;
    // The most levels that any row crosses on the way to each sample.
    const steps = samples.map((sample, j) =>
      Math.max(
        0,
        ...rows.map(
          (row) => (j > 0 && Math.abs(position(chart, row, sample) - position(chart, row, samples[j - 1]))) || 0,
        ),
      ),
    );
    const spikes = samples.filter(({ landmark, x }, j) => {
      if (!landmark || steps[j] === 0) return false;
      return steps[j] * 2 ** (landmark.width - big.log2Of(big.sub(x, samples[j - 1].x, 53))) < SPIKE;
    });
    if (spikes.length < Math.max(PATTERN, landmarks.length / 8)) return undefined;
    const matters = this.mattering();
    this.curtailed = true;
    return samples.find((_, j) => steps[j] > 1.01 && matters(j))?.x;
  }

  /** Marks where an argument crosses its levels, lowest levels first, as far as the formula is not negligible. */
  markLevels(part: Expr, row: Levels): void {
    const { chart } = this;
    const { samples } = chart;
    const matters = this.mattering();
    const crossings: { k: number; low: Sample; high: Sample }[] = [];
    for (let j = 1; j < samples.length; j++) {
      const [low, high] = [samples[j - 1], samples[j]];
      const [from, to] = [position(chart, row, low), position(chart, row, high)];
      if (!matters(j) || !(Math.abs(to - from) < this.most)) {
        this.curtailed ||= !Number.isNaN(to - from);
        continue;
      }
      if (!this.isTaken(part, low) && !this.isTaken(part, high)) continue;
      for (let k = Math.ceil(Math.min(from, to) - 1e-9); k <= Math.max(from, to) + 1e-9 && Math.abs(k) < 2 ** 40; k++) {
        crossings.push({ k, low, high });
      }
    }
    crossings.sort((a, b) => Math.abs(a.k) - Math.abs(b.k));
    const places = this.allowed(crossings).flatMap(({ k, low, high }) => {
      const gap = ex.difference(row.argument, ex.product(ex.fromNumber(row.at + k * row.every), row.unit));
      const [lowSign, highSign] = [low, high].map((sample) => signOf(chart.value(gap, sample)));
      const onLevel = [low, high].filter((_, side) => !(side === 0 ? lowSign : highSign));
      if (onLevel.length > 0)
        return onLevel.map(({ landmark, x }) => landmark?.place ?? linearZero(gap) ?? ex.dyadic(x));
      return lowSign * highSign < 0 ? [linearZero(gap) ?? zeroBetween(gap, low.x, high.x, lowSign)] : [];
    });
    chart.mark(places, row.singular);
  }
}

/**
 * @param depth Repeating landmarks are followed until the formula has fallen so many bits below its largest value.
 * @param most Beyond so many landmarks, further turns of a periodic function or steps of a floor are left unresolved.
 * @returns A place where that leaves narrow spikes unseen, if there is one, and whether either limit had any effect.
 */
export function markLandmarks(
  chart: Chart,
  whole: Expr,
  depth: number,
  most: number,
): { unseen?: BigFloat; curtailed: boolean } {
  const scan = new Scan(chart, whole, depth, most);
  const parts = [...ex.varyingParts(whole)];
  // Parts that repeat come last, when it is known where the formula matters.
  for (const part of [...parts.filter((one) => !repeats(one)), ...parts.filter(repeats)]) {
    for (const critical of criticalParts(part)) {
      if (!parts.includes(critical)) scan.markTurns(critical);
      scan.markZeros(critical, true);
    }
    for (const row of levelsOf(part)) scan.markLevels(part, row);
    for (const derivative of derivativesOf(part)) scan.markZeros(derivative, false);
    scan.markTurns(part);
    scan.markZeros(part, false);
  }
  const unseen = scan.unseenSpikes(parts.flatMap(levelsOf));
  return { unseen, curtailed: scan.curtailed };
}
