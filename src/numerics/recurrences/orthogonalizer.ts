/** The recurrence coefficients of a measure, or of that measure over the polynomial of some poles. */
import { BEST_GUARD, type Rung, agreements, climb, rungAt } from '../arithmetic/ladder';
import { atField, refuse } from '../failure';
import { cost, reserve, warn } from '../job';
import { compare } from '../formula/values';
import type { Divisor, Root } from '../measures/divisor';
import type { Discrete, Measure, Recurrence } from '../measures/measure';
import { hullOf, isSymmetric } from '../measures/support';
import { basisFor } from './basis';
import { Discretizer } from './discretizer';
import { existence } from './existence';
import { type Derivation, FromBase } from './from-base';
import { measured } from './measured';
import { type DiscreteMethod, type Isolation, byName, quickly } from './methods';
import { coefficientsLost, modify, rationalFactorOf } from './modification';
import { byPartialFractions } from './partial-fractions';
import { type Refined, refine } from './refine';
import { PAIRED_BITS, PAIRED_COST } from './stieltjes-paired';

export type Method = 'auto' | 'modification' | 'partial-fractions' | DiscreteMethod;

export interface Request {
  /** How many alphas. */
  n: number;
  /** Asks for beta[n] too, which is given if it exists. */
  nextBeta?: boolean;
  divisor?: Divisor;
  method?: Method;
}

/** From this goal on, a Jacobi weight is divided by modification, which there converges geometrically. */
const MODIFICATION_FROM = 300;
/** The cancellation in a measure that changes sign magnifies what is cut off, so it may get so many goals more. */
const EXTRA_GOALS = [0, 1, 3];
/** A beta with fewer right bits than this, after all that, is taken to vanish. */
const NOISE = 8;

const changesSign = ({ masses }: Discrete): boolean => masses.some(({ sign }) => sign === -masses[0].sign);

/** A measure that changes sign may lack the polynomial of some degree, and then that beta never settles. */
function checkFormalExistence(earlier: Recurrence, later: Recurrence, field: string): void {
  const k = agreements(earlier.beta, { values: later.beta }).findIndex((bits) => bits < NOISE);
  if (k < 0) return;
  const most = k > 0 ? `n can be at most ${k}` : 'it has no orthogonal polynomials';
  refuse(
    'no-polynomial',
    `The measure changes sign, and beta[${k}] is zero or too near zero to compute, so ${most}.`,
    k > 0 ? 'n' : field,
  );
}

const knownFor = ({ known }: Measure, moments: number): Measure['known'] =>
  moments <= (known?.quickUpTo ?? Infinity) ? known : undefined;

function hasPoleWithin(base: Measure, poles: readonly Root[]): boolean {
  const { from, to } = hullOf(base);
  return poles.some(({ re, im }) => !im && !(from && compare(re, from) < 0) && !(to && compare(re, to) > 0));
}

export class Orthogonalizer {
  readonly symmetric: boolean;
  readonly discretizer: Discretizer;
  private readonly isolation: Isolation;
  private last?: { key: string; refined: Refined<Discrete, Recurrence>; halved: boolean };
  private readonly fromBase = new FromBase((base, n, rung) => new Orthogonalizer(base, n).recurrence({ n }, rung));

  /** `n` and `poles` are the most that will be asked for. */
  constructor(
    readonly measure: Measure,
    n: number,
    poles?: Divisor,
  ) {
    this.symmetric = isSymmetric(measure);
    this.discretizer = new Discretizer(measure, n, poles);
    const [first, second] = measure.components;
    const smooth = measure.components.every(({ kind }) => kind === 'density');
    this.isolation = smooth ? 'none' : first.kind === 'atoms' && !second ? 'all' : 'some';
  }

  recurrence({ n, nextBeta, divisor: given, method = 'auto' }: Request, rung: Rung): Recurrence {
    const divisor = given?.degree ? given : undefined;
    const wanted = 2 * n + Number(nextBeta ?? false);
    const limit = existence(this.measure, divisor?.degree ?? 0, wanted, rung.goal + BEST_GUARD);
    if (limit.moments < 2 * n) limit.refuse();
    const moments = Math.min(wanted, limit.moments);

    if (method === 'modification' || method === 'partial-fractions') {
      const derived = this.fromBase.recurrence(this.derivation(method, Math.ceil(moments / 2), divisor), moments, rung);
      if (derived) return derived;
      warn(
        'method-replaced',
        'A pole is too near the support for this method to converge, so discretization was used.',
        'method',
      );
      return this.recurrence({ n, nextBeta, divisor }, rung);
    }
    const known = knownFor(this.measure, moments);
    const own = known?.fromMoments;
    if (known && !divisor && (method === 'auto' || method === own?.method)) {
      return own && rung.role === 'pinned'
        ? own.run(rung.arithmetic, moments)
        : known.coefficients(moments, rung.arithmetic.bits);
    }
    const modifiable = known?.classical?.family === 'jacobi' && rung.goal > MODIFICATION_FROM;
    if (divisor && method === 'auto' && modifiable && !hasPoleWithin(this.measure, divisor.roots)) {
      const derived = this.fromBase.recurrence(
        this.derivation('modification', Math.ceil(moments / 2), divisor),
        moments,
        rung,
      );
      if (derived) return derived;
    }
    const free = method === 'auto' && rung.role !== 'pinned';
    const { refined, halved } = this.discretized(moments, rung.goal, free, divisor);
    if (refined.shortfall) rung.fellShort(refined.shortfall);
    const { discrete, result } = rung.role === 'rough' ? refined.rough : refined.best;
    if (free) return result;
    const named = method !== 'auto' ? method : this.isolation === 'none' ? 'stieltjes' : 'lanczos';
    return byName(named, { discrete, moments, halved }, rung, (count, bits) =>
      basisFor(this.measure, refined.best.result)(count, bits),
    );
  }

  /** @param free No method or precision is asked for, so the points need not be the measure's own. */
  private discretized(
    moments: number,
    goal: number,
    free: boolean,
    divisor?: Divisor,
  ): { refined: Refined<Discrete, Recurrence>; halved: boolean } {
    const key = [moments, divisor?.degree, goal, free].join();
    if (this.last?.key === key) return this.last;
    const halved = this.symmetric && (divisor?.isEven() ?? true);
    reserve(moments ** 2 * (goal < PAIRED_BITS ? PAIRED_COST : cost(9, goal)));
    const attempts: Refined<Discrete, Recurrence>[] = [];
    for (const extra of EXTRA_GOALS) {
      const source = this.discretizer.discretize((1 + extra) * goal, (moments - 1) / 2, halved, divisor, free);
      const latest = refine(source, goal, {
        solve: (discrete, bits, again) =>
          quickly({ discrete, moments, halved }, this.isolation, bits + extra * goal, again),
        measure: measured,
        points: ({ points }) => points.length,
        leastPoints: this.isolation === 'none' ? (halved ? 0.75 : 1.5) * moments : moments / 4,
        patience: this.measure.signed ? 0 : undefined,
      });
      attempts.unshift(latest);
      if (!latest.shortfall || !changesSign(latest.best.discrete)) break;
    }
    const [refined, earlier] = attempts;
    if (refined.shortfall && earlier)
      checkFormalExistence(earlier.best.result, refined.best.result, this.measure.field);
    this.last = { key, refined, halved };
    return this.last;
  }

  /** With poles, the measure is the base and 1/omega the factor. Without, it must have been given as a product. */
  private derivation(method: 'modification' | 'partial-fractions', n: number, divisor?: Divisor): Derivation {
    const { modified, field } = this.measure;
    const base = divisor ? this.measure : modified?.base;
    const factor = divisor?.reciprocal() ?? (modified && rationalFactorOf(modified.times, `${field}.times`));
    if (!base || !factor)
      refuse('method-does-not-apply', 'Modification needs a measure that is a base times a factor.', 'method');
    if (
      hasPoleWithin(
        base,
        factor.factors.flatMap(({ root, power }) => (power < 0 ? [root] : [])),
      )
    ) {
      refuse(
        'method-does-not-apply',
        'This method needs the poles beyond the ends of the support. Discretization does not.',
        'method',
      );
    }
    const key = [method, divisor?.degree].join();
    if (method === 'modification') {
      const exact = factor.factors.every(({ power }) => power > 0);
      return { key, base, exact, least: n + coefficientsLost(factor), derive: (a, given) => modify(a, given, factor) };
    }
    const surplus = n + 2 * Math.max(...factor.factors.map(({ power }) => -power));
    return {
      key,
      base,
      exact: false,
      least: n,
      surplus,
      derive: (a, given) => byPartialFractions(a, given, factor, n),
    };
  }
}

/** n coefficients of each kind that are right to `bits`, for a measure that another one is built on. */
export function certainCoefficients(measure: Measure, n: number, bits: number): Recurrence {
  const source = new Orthogonalizer(measure, n);
  return atField(measure.field, () => {
    if (knownFor(measure, 2 * n)) return source.recurrence({ n }, rungAt(bits, 'rough'));
    const { result, bits: right, reason } = climb({ bits }, (rung) => measured(source.recurrence({ n }, rung)));
    if (right < bits)
      refuse('cannot-evaluate', `The polynomials of this measure cannot be had to enough digits: ${reason}.`);
    return { alpha: result.alpha.values, beta: result.beta.values };
  });
}
