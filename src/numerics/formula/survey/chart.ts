/** The samples of a survey: points in order, at each of which every part of the formula can be looked up. */
import { type Ball, Balls, UNKNOWN, accuracy, exact, logAdd } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { type ComplexBall, ComplexBalls } from '../../arithmetic/complex-ball';
import { tally } from '../../job';
import { interpret } from '../evaluate';
import type { Expr } from '../expression';
import { realValue } from '../values';

/** A place where some part of the formula vanishes, turns or is singular. */
export interface Landmark {
  place: Expr;
  x: BigFloat;
  /** The formula may not be analytic here. */
  singular: boolean;
  /** log2 of the distance within which no part of the formula changes much. */
  width: number;
}

export interface Sample {
  x: BigFloat;
  landmark?: Landmark;
  known: Map<Expr, ComplexBall>;
}

/** A part has settled when it is within 2^-SETTLED of its value at the landmark. */
const SETTLED = 1.5;
/** So many landmarks are approached closely even when all has settled, for the sake of parts that vanish there. */
const CLOSELY_APPROACHED = 24;
const EVEN_SAMPLES = 12;

/** Steps by ones at first, and then by a quarter, so that a ladder spans any scale in few rungs. */
const nextRung = (rung: number): number => rung + Math.max(1, Math.floor(Math.abs(rung) / 4));

export class Chart {
  readonly samples: Sample[] = [];
  readonly landmarks: Landmark[] = [];
  /** The bits of every position. */
  readonly bits: number;
  private readonly c: ComplexBalls;

  /** @param scale How many bits the constants of the formula and the range span. */
  constructor(
    private readonly parts: Expr[],
    readonly from: BigFloat,
    readonly to: BigFloat,
    private readonly scale: number,
  ) {
    this.bits = Chart.bitsFor(scale);
    this.c = new ComplexBalls(new Balls(this.bits + 16, 56 + scale));
  }

  static bitsFor(scale: number): number {
    return 112 + 2 * scale;
  }

  /** A landmark's position is inexact, so whatever vanishes or jumps there comes out undecided. */
  complexValue(part: Expr, { x, landmark, known }: Sample): ComplexBall {
    const variable = landmark ? { mid: x, radius: this.resolution(x) - 8 } : exact(x);
    if (known.size === 0) tally();
    return interpret(part, this.c, this.c.lift(variable), known);
  }

  /** `UNKNOWN` where the part is not real and finite. */
  value(part: Expr, sample: Sample): Ball {
    const z = this.complexValue(part, sample);
    return accuracy(z.im) > 1 && !this.c.isReal(z) ? UNKNOWN : big.isFinite(z.re.mid) ? z.re : UNKNOWN;
  }

  change(from: Ball, to: Ball): Ball {
    return from.radius === Infinity || to.radius === Infinity ? UNKNOWN : this.c.real.sub(to, from);
  }

  /** log2 of the distance below which two places near x count as one. */
  private resolution(x: BigFloat): number {
    return Math.max(big.magnitude(x), -this.scale) - this.bits + 12;
  }

  /** Adds a landmark, with samples that close in on it from both sides. Places outside the range are ignored. */
  mark(places: Expr[], singular: boolean): void {
    const added = places.flatMap((place) => this.insertLandmark(place, singular) ?? []);
    for (const sample of added) {
      const landmark = sample.landmark as Landmark;
      const index = indexOf(this.landmarks, landmark.x);
      const neighbours = [this.landmarks[index - 1]?.x ?? this.from, this.landmarks[index + 1]?.x ?? this.to];
      landmark.width = Math.min(...neighbours.map((neighbour) => this.approach(sample, neighbour)));
    }
  }

  /** Samples the finite stretches between landmarks evenly. */
  fill(): void {
    const places = this.landmarks.map(({ x }) => x);
    for (let k = 1; k < places.length; k++) {
      const length = big.sub(places[k], places[k - 1], 53);
      for (let j = 0; j < EVEN_SAMPLES; j++) {
        // Off the simple fractions, where formulas like to be singular.
        const offset = big.mul(length, big.fromNumber((j + Math.SQRT1_2) / EVEN_SAMPLES), 53);
        this.insert(big.add(places[k - 1], offset, this.bits));
      }
    }
  }

  private insertLandmark(place: Expr, singular: boolean): Sample | undefined {
    const x = realValue(place, this.bits);
    const index = indexOf(this.landmarks, x);
    const same = [this.landmarks[index - 1], this.landmarks[index]].find(
      (other) => other && big.magnitude(big.sub(other.x, x, 8)) < this.resolution(x),
    );
    if (same) same.singular ||= singular;
    if (same || big.compare(x, this.from) < 0 || big.compare(x, this.to) > 0) return undefined;
    const landmark = { place, x, singular, width: Infinity };
    this.landmarks.splice(index, 0, landmark);
    const at = indexOf(this.samples, x);
    const sample = { x, landmark, known: new Map() };
    this.samples.splice(at, this.samples[at] && big.compare(this.samples[at].x, x) === 0 ? 1 : 0, sample);
    return sample;
  }

  private insert(x: BigFloat): Sample {
    const index = indexOf(this.samples, x);
    if (!this.samples[index] || big.compare(this.samples[index].x, x) !== 0) {
      this.samples.splice(index, 0, { x, known: new Map() });
    }
    return this.samples[index];
  }

  /** Samples from halfway to `neighbour` in towards `centre`, and returns log2 of the distance where all settles. */
  private approach(centre: Sample, neighbour: BigFloat): number {
    const gap = big.sub(neighbour, centre.x, 53);
    if (big.magnitude(gap) < this.resolution(centre.x)) return Infinity;
    const closely = this.landmarks.length <= CLOSELY_APPROACHED;
    const unbounded = !big.isFinite(gap);
    const unit = unbounded
      ? big.scale(big.fromNumber(gap.sign * Math.SQRT1_2), Math.max(0, big.magnitude(centre.x)))
      : gap;
    const sampleAt = (rung: number): Sample => this.insert(big.add(centre.x, big.scale(unit, -rung), this.bits));
    if (unbounded) for (let rung = 0; rung < 40 + 2 * this.scale; rung = nextRung(rung)) sampleAt(-rung);

    let settledFrom = Infinity;
    for (let rung = 1; ; rung = nextRung(rung)) {
      const distance = big.log2Of(unit) - rung;
      if (distance < this.resolution(centre.x)) return settledFrom === Infinity ? distance : settledFrom;
      if (!this.hasSettled(centre, sampleAt(rung))) settledFrom = Infinity;
      else if (settledFrom === Infinity) settledFrom = distance;
      if (settledFrom < Infinity && rung >= (closely ? 10 + this.scale : 2)) return settledFrom;
    }
  }

  private hasSettled(centre: Sample, sample: Sample): boolean {
    return this.parts.every(
      (part) =>
        accuracy(this.value(part, centre)) < 2 * SETTLED + 2 ||
        this.value(part, sample).radius === Infinity ||
        this.isNear(part, centre, sample),
    );
  }

  /** Whether a part has changed but little from `centre` to `sample`. */
  isNear(part: Expr, centre: Sample, sample: Sample): boolean {
    const there = this.value(part, centre);
    const { mid, radius } = this.change(there, this.value(part, sample));
    return logAdd(big.log2Of(mid), radius) <= big.log2Of(there.mid) - SETTLED;
  }
}

/** The index of the first item at or beyond x. */
export function indexOf(items: readonly { x: BigFloat }[], x: BigFloat): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (big.compare(items[middle].x, x) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
