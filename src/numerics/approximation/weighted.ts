/** Integrals of one function against all the polynomials up to a degree, from a single discretization. */
import type { Quantity } from '../arithmetic/ladder';
import { Refusal } from '../failure';
import type { Expr } from '../formula/expression';
import { type Blowup, refuseBlowup } from '../measures/divergence';
import { momentCount } from '../measures/layout';
import type { Component, Density, Discrete } from '../measures/measure';
import { multiplied } from '../measures/product';
import { Discretizer } from '../recurrences/discretizer';
import { type Refined, refine } from '../recurrences/refine';

/** Sums over a discrete measure, with the scales against which they must converge. */
type DiscreteSums = (discrete: Discrete, bits: number) => Quantity[];

function momentsThatExist(density: Density): ReturnType<typeof momentCount> {
  try {
    return momentCount(density, 0);
  } catch (error) {
    if (error instanceof Refusal) error.notice.message = error.notice.message.replace('The integrand', 'The formula');
    throw error;
  }
}

/**
 * A measure times f. The product is surveyed and discretized as one weight, so a kink, a peak or a singular end of f is
 * cut at and mapped like those of the measure.
 */
export class Weighted {
  private readonly components: Component[];
  private readonly discretizer: Discretizer;
  private last?: { goal: number; refined: Refined<Discrete, Quantity[]> };

  /**
   * Refuses a product that has no integral.
   *
   * @param refuseDegree Is called where only the first `count` powers of t have one.
   */
  constructor(
    components: Component[],
    f: Expr,
    private readonly degree: number,
    field: string,
    refuseDegree: (count: number, tail: Blowup) => never,
  ) {
    this.components = components
      .flatMap((one) => multiplied(one, f, true, field))
      .map((one) => (one.kind === 'density' ? { ...one, subject: 'integrand' } : one));
    for (const one of this.components) {
      if (one.kind !== 'density') continue;
      const { count, tail } = momentsThatExist(one);
      if (tail && count === 0) refuseBlowup(one, tail);
      if (tail && count <= degree) refuseDegree(count, tail);
    }
    this.discretizer = new Discretizer({ components: this.components, signed: true, field }, degree / 2);
  }

  /** Two discretizations on which the sums agree to `goal` bits. They are kept for the runs that share that goal. */
  refined(goal: number, sums: DiscreteSums): Refined<Discrete, Quantity[]> {
    if (this.last?.goal !== goal) {
      const refined = refine(this.discretizer.discretize(goal, this.degree / 2, false), goal, {
        solve: (discrete, bits, again) => sums(discrete, again ? bits : bits + 16),
        measure: (quantities) => Object.fromEntries(quantities.entries()),
        points: ({ points }) => points.length,
        leastPoints: this.components.every(({ kind }) => kind === 'density') ? this.degree : 0,
      });
      this.last = { goal, refined };
    }
    return this.last.refined;
  }
}
