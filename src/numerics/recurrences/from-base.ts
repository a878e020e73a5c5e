/** A recurrence that is derived from another measure's, of which a division needs more the nearer its pole lies. */
import { type Arithmetic, bigFloats } from '../arithmetic/arithmetic';
import { BEST_GUARD, type Rung } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { type Measure, type Recurrence, leading } from '../measures/measure';
import { existence } from './existence';
import { measured } from './measured';
import { type Refined, refine } from './refine';

export interface Derivation {
  /** Tells it from others of the same measure. */
  key: string;
  base: Measure;
  /** So many of the base's coefficients are needed at least, and suffice if it is `exact`. */
  least: number;
  exact: boolean;
  /** So many more are taken from the start, where they exist. */
  surplus?: number;
  derive: (a: Arithmetic<unknown>, base: Recurrence) => Recurrence;
}

/** The base is taken up to so many doublings beyond the least. */
const MOST_DOUBLINGS = 12;
const FIRST_SURPLUS = 8;
/** Work, in microseconds, that is spent on slow convergence. It is little, as discretization can take over. */
const PATIENCE = 3e5;

export class FromBase {
  private last?: { key: string; refined: Refined<Recurrence, Recurrence> };

  /** @param coefficientsOf Gives n coefficients of a measure on a rung. */
  constructor(private readonly coefficientsOf: (measure: Measure, n: number, rung: Rung) => Recurrence) {}

  /** Undefined where the base's recurrence would have to be too long. A pinned run makes do with the longest. */
  recurrence(derivation: Derivation, moments: number, rung: Rung): Recurrence | undefined {
    const key = [derivation.key, moments, rung.goal].join();
    if (this.last?.key !== key) this.last = { key, refined: this.converge(derivation, moments, rung) };
    const { rough, best, shortfall } = this.last.refined;
    if (rung.role === 'pinned') return leading(derivation.derive(rung.arithmetic, best.discrete), moments);
    return shortfall ? undefined : (rung.role === 'rough' ? rough : best).result;
  }

  private converge(
    { base, least, exact, surplus = 0, derive }: Derivation,
    moments: number,
    rung: Rung,
  ): Refined<Recurrence, Recurrence> {
    // All the coefficients of a measure with few points are as good as infinitely many.
    const finite = base.components.every((one) => one.kind === 'atoms' && one.size < Infinity);
    const available = (n: number): number =>
      Math.min(n, Math.floor(existence(base, 0, 2 * n, rung.goal + BEST_GUARD).moments / 2));
    const at = (level: number, bits: number): Recurrence => {
      const wanted = exact ? least : (least + surplus + FIRST_SURPLUS) * 2 ** level;
      const n = available(wanted);
      if (n < least || (n < wanted && !finite)) {
        refuse(
          'method-does-not-apply',
          `This method needs more than the ${n} coefficients that the base measure has. Take another.`,
          'method',
        );
      }
      return this.coefficientsOf(base, n, {
        ...rung,
        goal: bits - BEST_GUARD / 2,
        role: 'best',
        arithmetic: bigFloats(bits),
      });
    };
    return refine({ at, exact, hasFiner: (level) => level < MOST_DOUBLINGS }, rung.goal, {
      solve: (coefficients, bits, again) => leading(derive(bigFloats(again ? bits : bits + 16), coefficients), moments),
      measure: measured,
      points: ({ alpha }) => alpha.length,
      leastPoints: 0,
      patience: PATIENCE,
    });
  }
}
