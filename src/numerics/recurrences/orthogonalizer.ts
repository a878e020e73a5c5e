/** The recurrence coefficients of a measure, or of that measure over the polynomial of some poles. */
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { type Quantity, type Rung, largest } from '../arithmetic/ladder';
import { cost, reserve } from '../job';
import type { Divisor } from '../measures/divisor';
import type { Discrete, Measure, Recurrence } from '../measures/measure';
import { isSymmetric } from '../measures/support';
import { Discretizer } from './discretizer';
import { existence } from './existence';
import { lanczos } from './lanczos';
import { type Refined, refine } from './refine';
import { PAIRED_BITS, PAIRED_COST, pairedStieltjes } from './stieltjes-paired';
import { stieltjes } from './stieltjes';

export type Method = 'auto' | 'stieltjes' | 'lanczos';

export interface Request {
  /** How many alphas. */
  n: number;
  /** Asks for beta[n] too, which is given if it exists. */
  nextBeta?: boolean;
  divisor?: Divisor;
  method?: Method;
}

/** With so many points to a coefficient, Stieltjes's procedure is tried on point masses too. */
const POINTS_PER_DEGREE = 50;

/** The coefficients, with the scale that the errors of each kind are measured against. */
export function measured({ alpha, beta }: Recurrence): { alpha: Quantity; beta: Quantity } {
  const scale = Math.max(largest(alpha), largest(beta.slice(1, 2)) / 2);
  return { alpha: { values: alpha, scale }, beta: { values: beta } };
}

function mirrored({ points, masses }: Discrete): Discrete {
  const right = points.flatMap((x, j) => (x === big.ZERO ? [] : [j]));
  const halves = masses.map((m, j) => big.scale(m, points[j] === big.ZERO ? 0 : -1));
  return {
    points: [...right.map((j) => big.neg(points[j])), ...points],
    masses: [...right.map((j) => halves[j]), ...halves],
  };
}

function byLanczos(rung: Pick<Rung, 'arithmetic'>, discrete: Discrete, n: number, halved: boolean): Recurrence {
  const { alpha, beta } = lanczos(rung.arithmetic, halved ? mirrored(discrete) : discrete, n);
  return { alpha: halved ? alpha.map(() => big.ZERO) : alpha, beta };
}

export class Orthogonalizer {
  readonly symmetric: boolean;
  private readonly discretizer: Discretizer;
  private readonly hasAtoms: boolean;
  private last?: { key: string; refined: Refined<Recurrence>; halved: boolean };

  /** `n` and `poles` are the most that will be asked for. */
  constructor(
    readonly measure: Measure,
    n: number,
    poles?: Divisor,
  ) {
    this.symmetric = isSymmetric(measure);
    this.discretizer = new Discretizer(measure, n, poles);
    this.hasAtoms = measure.components.some(({ kind }) => kind === 'atoms');
  }

  recurrence({ n, nextBeta, divisor: given, method = 'auto' }: Request, rung: Rung): Recurrence {
    const divisor = given?.degree ? given : undefined;
    const { moments, refuse } = existence(this.measure, divisor?.degree ?? 0);
    if (moments < 2 * n) refuse();
    const betas = nextBeta && moments > 2 * n ? n + 1 : n;
    const cut = ({ alpha, beta }: Recurrence): Recurrence => ({ alpha: alpha.slice(0, n), beta: beta.slice(0, betas) });
    const { closedForm } = this.measure;
    if (closedForm && !divisor && method === 'auto') return cut(closedForm.recurrence(betas, rung.arithmetic.bits));

    const key = [n, betas, divisor?.degree, rung.goal].join();
    if (this.last?.key !== key) {
      const halved = this.symmetric && (divisor?.isEven() ?? true);
      reserve(3 * n * n * (rung.goal < PAIRED_BITS ? PAIRED_COST : cost(9, rung.goal)));
      const source = this.discretizer.discretize(rung.goal, (n + betas - 1) / 2, halved, divisor);
      const refined = refine(source, rung.goal, {
        solve: (discrete, bits, again) => cut(this.solve(discrete, betas, halved, bits, again)),
        measure: measured,
        leastPoints: (halved ? 1.5 : 3) * betas,
      });
      this.last = { key, refined, halved };
    }
    const { refined, halved } = this.last;
    if (refined.shortfall) rung.fellShort(refined.shortfall);
    const { discrete, result } = rung.role === 'rough' ? refined.rough : refined.best;
    if (method === 'auto' && rung.role !== 'pinned') return result;
    if (method === 'lanczos' || (method === 'auto' && this.hasAtoms))
      return cut(byLanczos(rung, discrete, betas, halved));
    return cut(stieltjes(rung.arithmetic, discrete, betas, halved));
  }

  /** By the quickest method that is stable for this measure. */
  private solve(discrete: Discrete, n: number, halved: boolean, bits: number, again: boolean): Recurrence {
    const arithmetic = bigFloats(again ? bits : bits + 16);
    const { masses } = discrete;
    const sign = masses[0]?.sign;
    const definite = masses.every((m) => m.sign === sign);
    const sparse =
      this.hasAtoms &&
      (masses.length < POINTS_PER_DEGREE * n || bits > PAIRED_BITS || this.measure.components.length > 1);
    if (definite && sparse) return byLanczos({ arithmetic }, discrete, n, halved);
    if (definite && bits <= PAIRED_BITS && masses.length > 0) {
      const positive = sign > 0 ? discrete : { ...discrete, masses: masses.map(big.neg) };
      const result = pairedStieltjes(positive, n, halved, again ? Math.SQRT1_2 : 1);
      if (result) return sign > 0 ? result : { ...result, beta: result.beta.with(0, big.neg(result.beta[0])) };
    }
    return stieltjes(arithmetic, discrete, n, halved);
  }
}
