/** What the tasks about rules share: from a measure and poles to the rule of each n. */
import type { Rung } from '../arithmetic/ladder';
import { refuse } from '../failure';
import type { Scope } from '../formula/bind';
import type { Divisor } from '../measures/divisor';
import type { Discrete, Measure, Recurrence } from '../measures/measure';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { degreeOf, divisorOf, readPoles } from '../rules/poles';
import { rationalGauss } from '../rules/rational-gauss';
import type { PoleOptions } from './contract';

/** An error in the coefficients grows by about n^2 in the weights nearest the ends. */
export const expectedLoss = (n: number): number => Math.ceil(2 * Math.log2(n + 1));

export class RuleSource {
  readonly orthogonalizer: Orthogonalizer;
  private readonly poles: Divisor;
  private readonly divisors = new Map<number, Divisor>();

  /**
   * @param n The most nodes that will be asked for.
   * @param degree The most coefficients that will be asked for.
   */
  constructor(
    measure: Measure,
    private readonly options: PoleOptions,
    scope: Scope,
    n: number,
    degree = n,
  ) {
    const poles = readPoles(options.poles ?? [], scope, measure, this.wanted(n));
    this.poles = divisorOf(poles, this.wanted(n) ?? poles.reduce((sum, pole) => sum + degreeOf(pole), 0));
    this.orthogonalizer = new Orthogonalizer(measure, degree, this.poles);
  }

  private wanted(n: number): number | undefined {
    const { nearest } = this.options;
    return nearest === undefined
      ? undefined
      : nearest === 'n'
        ? n
        : nearest === '2n'
          ? 2 * n
          : Math.min(nearest, 2 * n);
  }

  divisor(n: number): Divisor {
    const m = this.wanted(n) ?? this.poles.degree;
    if (m > 2 * n) {
      const message = `A rule of ${n} node${n === 1 ? '' : 's'} can match at most ${2 * n} poles, and these are ${m}, with orders and conjugates. Take n = ${Math.ceil(m / 2)}, or fewer poles.`;
      refuse('too-many-poles', message, 'poles');
    }
    if (!this.divisors.has(m)) this.divisors.set(m, this.poles.upTo(m));
    return this.divisors.get(m) as Divisor;
  }

  rule(n: number, rung: Rung, nextBeta = false): { rule: Discrete; recurrence: Recurrence } {
    const divisor = this.divisor(n);
    const recurrence = this.orthogonalizer.recurrence({ n, divisor, nextBeta }, rung);
    return { rule: rationalGauss(recurrence, divisor, rung), recurrence };
  }
}
