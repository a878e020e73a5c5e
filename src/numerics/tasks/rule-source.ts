/** What the tasks about rules share: from a measure, a type and poles to the rule of each n. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import { type Rung, TooFewBits } from '../arithmetic/ladder';
import { Refusal, refuse } from '../failure';
import type { Scope } from '../formula/bind';
import { compare, realValue, scaleBits } from '../formula/values';
import { negative } from '../formula/expression';
import { warn } from '../job';
import { LIMITS } from '../limits';
import type { Divisor } from '../measures/divisor';
import type { Measure, Recurrence } from '../measures/measure';
import { scaleOf } from '../measures/scale';
import { hasKnownEnds, hullOf } from '../measures/support';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { Sketcher } from '../recurrences/sketcher';
import { type Pole, degreeOf, divisorOf, nearnessOf, readPoles } from '../rules/poles';
import { timesOmega } from '../rules/rational';
import type { Rule, RuleFamily, RuleType } from '../rules/rule';
import { RULE_TYPES } from '../rules/types';
import type { RuleChoice, RuleTypeName, TaskOptions } from './contract';
import { readReal } from './read-real';
import { expression, listOf, oneOf, poleOptions, wholeNumber } from './schemas';

const multiplicity = wholeNumber(1, LIMITS.derivatives + 1);

/** A node that looks like a simple fraction is tested to so many bits beyond the constants of the measure and the poles. */
const FRACTION_MARGIN = 24;
/** And to at most so many, which it always is where nodes can settle on a point mass, as they do exponentially fast. */
const FRACTION_PURSUIT = 900;

/** The fields that choose a rule. */
export const ruleChoice = {
  type: v.optional(oneOf(Object.keys(RULE_TYPES) as RuleTypeName[])),
  fixed: v.optional(listOf(expression, 1, 2)),
  multiplicity: v.optional(v.lazy((input) => (Array.isArray(input) ? listOf(multiplicity, 1, 2) : multiplicity))),
  s: v.optional(wholeNumber(0, LIMITS.derivatives / 2)),
  method: v.optional(oneOf(['auto', 'discretization', 'partial-fractions', 'modification'])),
  ...poleOptions,
};

/** An error in the coefficients grows by about n^2 in the weights nearest the ends. */
export const expectedLoss = (n: number): number => Math.ceil(2 * Math.log2(n + 1));

function familyOf(measure: Measure, choice: RuleChoice, scope: Scope): RuleFamily {
  const { type: name = 'gauss', multiplicity: order, s } = choice;
  const type: RuleType = RULE_TYPES[name];
  for (const option of ['fixed', 'multiplicity', 's'] as const) {
    if (choice[option] !== undefined && !type.options?.includes(option))
      refuse('invalid-task', `A rule of the type ${name} takes no “${option}”.`, option);
  }
  const fixed = choice.fixed?.map((text, k) => readReal(text, scope, `fixed.${k}`));
  return type.prepare(measure, { fixed, multiplicity: order, s });
}

interface Purpose {
  /** Coefficients will be asked for up to so many beyond the rule's degree. */
  beyond?: number;
  /** For a picture: all rules may come from one discretization, with so many coefficients to spare. */
  sketch?: number;
}

export class RuleSource {
  readonly family: RuleFamily;
  /** The bits that it takes to tell the nearest pole from the support. */
  readonly nearness: number;
  private readonly orthogonalizer: Orthogonalizer;
  private readonly sketcher?: Sketcher;
  private readonly poles: Divisor;
  private readonly listed: Pole[];
  private trusted?: number;
  private readonly divisors = new Map<number, Divisor>();

  /** @param n The most nodes that will be asked for. */
  constructor(
    readonly measure: Measure,
    private readonly choice: RuleChoice & TaskOptions,
    scope: Scope,
    n: number,
    { beyond, sketch }: Purpose = {},
  ) {
    this.family = familyOf(measure, choice, scope);
    const { title, leastN } = this.family;
    if (n < leastN) refuse('invalid-task', `A ${title} rule has at least ${leastN} nodes.`, 'n');
    const degree = this.family.degree(n);
    if (degree > 3 * LIMITS.n + 1)
      refuse('limit', `The degree of a rule may be at most ${(3 * LIMITS.n + 1).toLocaleString('en')}.`, 'n');
    const poles = readPoles(choice.poles ?? [], scope, measure, this.wanted(n));
    this.poles = divisorOf(poles, this.wanted(n) ?? poles.reduce((sum, pole) => sum + degreeOf(pole), 0));
    const taken = new Set(this.poles.roots);
    this.listed = poles.filter(({ root }) => taken.has(root));
    this.nearness = Math.max(0, ...this.listed.map(nearnessOf));
    const count = beyond === undefined ? Math.ceil(degree / 2) + 1 + (sketch ?? 0) : degree + beyond;
    this.orthogonalizer = new Orthogonalizer(measure, count, this.poles);
    if (sketch !== undefined) this.sketcher = new Sketcher(this.orthogonalizer, count, this.poles);
  }

  private mostPoles(n: number): number {
    return this.family.mostPoles?.(n) ?? this.family.degree(n) + 1;
  }

  private wanted(n: number): number | undefined {
    const { nearest } = this.choice;
    return nearest === undefined
      ? undefined
      : Math.min(this.mostPoles(n), nearest === 'n' ? n : nearest === '2n' ? 2 * n : nearest);
  }

  divisor(n: number): Divisor {
    const m = this.wanted(n) ?? this.poles.degree;
    if (m > this.mostPoles(n)) {
      let enough = n;
      while (this.mostPoles(enough) < m) enough++;
      const message = `With n = ${n}, the ${this.family.title} rule can match at most ${this.mostPoles(n)} poles, and these are ${m}, with orders and conjugates. Take n = ${enough}, or fewer poles.`;
      refuse('too-many-poles', message, 'poles');
    }
    if (!this.divisors.has(m)) this.divisors.set(m, this.poles.upTo(m));
    return this.divisors.get(m) as Divisor;
  }

  /** So many coefficients of the measure over the omega of the rule of n nodes. */
  recurrence(n: number, count: number, rung: Rung, nextBeta = false): Recurrence {
    const divisor = this.divisor(n);
    const { method = 'auto', workingDigits } = this.choice;
    // A pinned run is judged against the method that is surest.
    const named =
      divisor.degree > 0 && method !== 'discretization' && (workingDigits === undefined || rung.role === 'pinned');
    const isFree = workingDigits === undefined && (method === 'auto' || !named);
    const sketched = isFree && this.sketcher?.recurrence(2 * count + Number(nextBeta), divisor, rung);
    if (sketched) return sketched;
    try {
      return this.orthogonalizer.recurrence({ n: count, divisor, nextBeta, method: named ? method : 'auto' }, rung);
    } catch (error) {
      if (!(error instanceof Refusal) || error.notice.field !== 'n' || count === n) throw error;
      const { code, message } = error.notice;
      refuse(
        code,
        `With n = ${n}, the ${this.family.title} rule needs as much of the measure as a Gauss rule with n = ${count}. ${message.replace('so n can', 'so that n can')}`,
        'n',
      );
    }
  }

  /** The rule of the measure over omega. `nextBeta` lets a later request for one more beta share its discretization. */
  ruleOverOmega(n: number, rung: Rung, nextBeta = false): Rule {
    const recurrence = (count: number, more = nextBeta): Recurrence => this.recurrence(n, count, rung, more);
    return this.family.build({ n, rung, divisor: this.divisor(n), recurrence });
  }

  /** A node that rounds onto a pole would get the same wrong value of omega in both runs of the ladder. */
  private requireApart({ points }: Rule, { goal, role, arithmetic }: Rung): void {
    if (role === 'pinned' || this.nearness < goal) return;
    for (const pole of this.listed.filter((one) => nearnessOf(one) >= goal)) {
      const place = realValue(pole.root.re, arithmetic.bits);
      if (points.every((x) => big.magnitude(big.sub(x, place, 8)) > big.magnitude(place) - goal)) continue;
      const message = `The pole at ${brief(place, 10)} is too near a node to be told from it.`;
      throw new TooFewBits(() => refuse('unsettled', message, 'poles'));
    }
  }

  private trustedFrom(): number {
    const { measure, listed } = this;
    if (measure.components.some((one) => one.kind !== 'density')) return FRACTION_PURSUIT;
    const scale = Math.max(scaleOf(measure), ...listed.map(({ root }) => scaleBits(root.re)));
    return Math.min(FRACTION_PURSUIT, scale + FRACTION_MARGIN);
  }

  rule(n: number, rung: Rung, nextBeta = false): Rule {
    const rule = timesOmega(rung.arithmetic, this.ruleOverOmega(n, rung, nextBeta), this.divisor(n));
    this.requireApart(rule, rung);
    const [left, right] = [rule.fixed?.get(0), rule.fixed?.get(rule.points.length - 1)];
    const orders = [0, rule.points.length - 1].map((j) => rule.higher?.[j].length);
    const balanced =
      left && right ? compare(left.place, negative(right.place)) === 0 && orders[0] === orders[1] : !left && !right;
    return {
      ...rule,
      symmetric: balanced && this.orthogonalizer.symmetric && this.divisor(n).isEven(),
      trustedFrom: () => (this.trusted ??= this.trustedFrom()),
    };
  }

  /** Warns of what makes a rule of a positive measure risky to use. */
  review({ points, masses }: Pick<Rule, 'points' | 'masses'>, bits: number): void {
    const negatives = masses.filter(({ sign }) => sign < 0).length;
    if (negatives > 0 && !this.measure.signed) {
      warn(
        'negative-weights',
        `${negatives} of the weights ${negatives === 1 ? 'is' : 'are'} negative, so errors in the integrand are magnified.`,
      );
    }
    if (!hasKnownEnds(this.measure) || this.choice.fixed) return;
    const { from, to } = hullOf(this.measure);
    const ends = [[from, points[0], -1] as const, [to, points[points.length - 1], 1] as const];
    const size = Math.max(...[points[0], points[points.length - 1]].map(big.magnitude));
    for (const [end, node, outwards] of ends) {
      const excess = end ? big.sub(node, realValue(end, bits + 64), 8) : big.ZERO;
      if (excess.sign === outwards && big.magnitude(excess) > size - bits) {
        warn(
          'nodes-outside',
          `The node ${brief(node)} lies outside the support, so the integrand must have a value there.`,
        );
      }
    }
  }
}
