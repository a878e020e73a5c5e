/**
 * Finds the landmarks of a formula from the inside out.
 *
 * A narrow peak or a kink is where an inner part, such as t - 1000, vanishes or turns; and inner parts are tame, so a
 * coarse chart finds those places. Each brings samples that close in on it, where the enclosing parts are seen next.
 */
import { accuracy, signOf, upperMagnitude } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import { FUNCTIONS } from '../../special/functions';
import * as ex from '../expression';
import type { Expr } from '../expression';
import { coefficientsOf } from '../polynomial';
import { isReal } from '../values';
import type { Chart, Sample } from './chart';
import { linearZero, turnBetween, zeroBetween } from './roots';

/** A polynomial up to this degree has all its turns found, from those of its derivatives. */
const HIGHEST_DEGREE = 24;

/** The values `at + k every` of an argument, in some unit, for whole k; for k >= 0 if `oneWay`. */
export interface Levels {
  argument: Expr;
  unit: Expr;
  at: number;
  every: number;
  oneWay: boolean;
  singular: boolean;
}

const PI = ex.call('pi');

/** The rows of values at which `part` repeats itself. */
export function levelsOf(part: Expr): Levels[] {
  if (part.kind !== 'call') return [];
  const { singularities = [], period } = FUNCTIONS[part.name];
  const unit = period ? PI : ex.ONE;
  const rows = singularities.flatMap(({ argument = part.args.length - 1, at, every }) =>
    every ? [{ argument: part.args[argument], unit, at, every, oneWay: every < 0, singular: true }] : [],
  );
  if (period) rows.push({ argument: part.args[0], unit, at: 0, every: 0.5, oneWay: false, singular: false });
  return rows.filter(({ argument }) => argument.varies);
}

export const repeats = (part: Expr): boolean => [...ex.varyingParts(part)].some((inner) => levelsOf(inner).length > 0);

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

/** Where the argument stands in its row of levels: whole numbers are the levels. */
function position(chart: Chart, { argument, unit, at, every, oneWay }: Levels, sample: Sample): number {
  const value = chart.value(argument, sample);
  if (value.radius > 0) return NaN;
  const steps = (big.toNumber(value.mid) / (unit === PI ? Math.PI : 1) - at) / every;
  return oneWay ? Math.max(steps, -0.5) : steps;
}

class Scan {
  constructor(
    private readonly chart: Chart,
    private readonly whole: Expr,
    private readonly depth: number,
    private readonly most: number,
  ) {}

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
    chart.mark(zeros.slice(0, Math.max(0, this.most - chart.landmarks.length)), singular);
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
        }
        [start, direction] = [k - 1, step];
      }
    }
    chart.mark(turns, false);
  }

  /** Marks where an argument crosses its levels, lowest levels first, as far as the formula is not negligible. */
  markLevels(row: Levels): void {
    const { chart } = this;
    const { samples } = chart;
    const sizes = samples.map((sample) => {
      const value = chart.value(this.whole, sample);
      return accuracy(value) > 1 ? upperMagnitude(value) : -Infinity;
    });
    const floor = sizes.reduce((a, b) => Math.max(a, b)) - this.depth;
    const crossings: { k: number; low: Sample; high: Sample }[] = [];
    for (let j = 1; j < samples.length; j++) {
      const [low, high] = [samples[j - 1], samples[j]];
      const [from, to] = [position(chart, row, low), position(chart, row, high)];
      if (Math.max(...sizes.slice(Math.max(0, j - 3), j + 3)) < floor || !(Math.abs(to - from) < this.most)) continue;
      for (let k = Math.ceil(Math.min(from, to) - 1e-9); k <= Math.max(from, to) + 1e-9 && Math.abs(k) < 2 ** 40; k++) {
        crossings.push({ k, low, high });
      }
    }
    crossings.sort((a, b) => Math.abs(a.k) - Math.abs(b.k));
    const places = crossings.slice(0, Math.max(0, this.most - chart.landmarks.length)).flatMap(({ k, low, high }) => {
      const part = ex.difference(row.argument, ex.product(ex.fromNumber(row.at + k * row.every), row.unit));
      const [lowSign, highSign] = [low, high].map((sample) => signOf(chart.value(part, sample)));
      const onLevel = [low, high].filter((_, side) => !(side === 0 ? lowSign : highSign));
      if (onLevel.length > 0)
        return onLevel.map(({ landmark, x }) => landmark?.place ?? linearZero(part) ?? ex.dyadic(x));
      return lowSign * highSign < 0 ? [linearZero(part) ?? zeroBetween(part, low.x, high.x, lowSign)] : [];
    });
    chart.mark(places, row.singular);
  }
}

/**
 * @param depth Repeating landmarks are followed until the formula has fallen so many bits below its largest value.
 * @param most Beyond so many landmarks, further turns of a periodic function or steps of a floor are left unresolved.
 */
export function markLandmarks(chart: Chart, whole: Expr, depth: number, most: number): void {
  const scan = new Scan(chart, whole, depth, most);
  const parts = [...ex.varyingParts(whole)];
  // Parts that repeat come last, when it is known where the formula matters.
  for (const part of [...parts.filter((one) => !repeats(one)), ...parts.filter(repeats)]) {
    for (const critical of criticalParts(part)) {
      if (!parts.includes(critical)) scan.markTurns(critical);
      scan.markZeros(critical, true);
    }
    for (const row of levelsOf(part)) scan.markLevels(row);
    for (const derivative of derivativesOf(part)) scan.markZeros(derivative, false);
    scan.markTurns(part);
    scan.markZeros(part, false);
  }
}
