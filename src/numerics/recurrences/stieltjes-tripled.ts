/** The sweep of `stieltjes-paired.ts` on triples of doubles, which serves results of up to about 38 digits. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { addTriples, mulTriples, setTriple, sumOfTriples, tripleOf } from '../arithmetic/triples';
import { LARGE, RESCALE, type Sweep, type Words } from './stieltjes-paired';

class TripledSweep implements Sweep {
  private readonly points: Float64Array;
  private readonly masses: Float64Array;
  private readonly exponents: Float64Array;
  private readonly work: Float64Array;
  private readonly spare: Float64Array;
  private current: Float64Array;
  private previous: Float64Array;

  constructor(
    points: BigFloat[],
    private readonly source: BigFloat[],
    extent: number,
    heaviest: number,
  ) {
    const columns = Array.from({ length: 6 }, () => new Float64Array(3 * points.length));
    [this.points, this.masses, this.work, this.spare, this.current, this.previous] = columns;
    this.exponents = new Float64Array(points.length).fill(heaviest);
    points.forEach((x, j) => {
      setTriple(this.points, j, x, extent);
      setTriple(this.masses, j, source[j], heaviest);
      this.current[3 * j] = 1;
    });
  }

  moments(halved: boolean): [norm: BigFloat, moment: BigFloat] {
    const { points, masses, current, work, spare } = this;
    mulTriples(work, current, current);
    mulTriples(work, work, masses);
    if (!halved) mulTriples(spare, work, points);
    return [sumOfTriples(work), halved ? big.ZERO : sumOfTriples(spare)];
  }

  advance(alpha: BigFloat, coupling: BigFloat, scale: number): void {
    const { points, current, previous, work } = this;
    addTriples(work, points, tripleOf(big.neg(alpha)));
    mulTriples(work, work, current);
    mulTriples(previous, previous, tripleOf(big.neg(coupling)));
    addTriples(previous, previous, work);
    for (let j = 0; j < previous.length; j += 3) {
      previous[j] *= scale;
      previous[j + 1] *= scale;
      previous[j + 2] *= scale;
      if (Math.abs(previous[j]) > LARGE) this.shrink(j / 3);
    }
    [this.current, this.previous] = [previous, current];
  }

  private shrink(j: number): void {
    for (const values of [this.current, this.previous]) for (let k = 3 * j; k < 3 * j + 3; k++) values[k] /= LARGE;
    this.exponents[j] -= 2 * RESCALE;
    setTriple(this.masses, j, this.source[j], this.exponents[j]);
  }
}

export const TRIPLES: Words = { bits: 150, cost: 0.15, Sweep: TripledSweep };
