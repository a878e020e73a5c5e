/** The task `convergence`: the error of the rules of 1 to n nodes. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { BITS_PER_DIGIT, fromDecimal } from '../arithmetic/decimal';
import { type Climbed, type Quantity, type Rung, TooFewBits, climb, rungAt } from '../arithmetic/ladder';
import { attempt } from '../attempt';
import { Refusal, refuse } from '../failure';
import { type Expr, product, quotient } from '../formula/expression';
import { compare } from '../formula/values';
import { during, warn } from '../job';
import { LIMITS } from '../limits';
import type { Measure } from '../measures/measure';
import { readMeasure } from './measures/read';
import { intervalsOf } from '../measures/support';
import { summation } from '../rules/apply';
import type { ConvergenceStep, ConvergenceTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { RuleSource, expectedLoss, ruleChoice } from './rule-source';
import { expression, flag, measure, wholeNumber } from './schemas';

/** A draft takes the finer of two discretizations that agree to so many bits, which is as good as doubles can show. */
const DRAFT_GOAL = 38;
/** A near pole costs omega as many bits as it is near. A draft has so many to spare, and beyond that the sums are checked. */
const DRAFT_NEARNESS = 20;

/** The ratio of two weights on the same support, which carries an integrand from one to the other. */
function ratioOfWeights(own: Measure, other: Measure): Expr {
  const [a, b] = [own, other].map(({ components: [first, second] }) =>
    first.kind === 'density' && !second ? first : undefined,
  );
  if (!a || !b)
    refuse('different-support', 'A rule can take another measure only when both are single weights.', other.field);
  const [ownEnds, otherEnds] = [own, other].map((one) => intervalsOf(one).flatMap(({ from, to }) => [from, to]));
  const same = (x: Expr | undefined, y: Expr | undefined): boolean => (x && y ? compare(x, y) === 0 : x === y);
  if (ownEnds.length !== otherEnds.length || !ownEnds.every((end, k) => same(end, otherEnds[k]))) {
    refuse(
      'different-support',
      'This measure has another range than the integral, so its rule cannot approximate it.',
      other.field,
    );
  }
  return quotient(a.weight, b.weight);
}

function readReference({ reference }: ConvergenceTask, bits: number): BigFloat[] | undefined {
  if (reference === undefined) return undefined;
  const parts = (typeof reference === 'object' ? [reference.re, reference.im] : [reference, 0]).map((x) =>
    fromDecimal(String(x), bits),
  );
  return parts.includes(big.NAN) ? refuse('invalid-task', 'reference must be a decimal number.', 'reference') : parts;
}

function log10Error(value: BigFloat[], reference: BigFloat[]): number {
  const size = ([re, im]: BigFloat[]): number => big.log2Of(big.add(big.mul(re, re, 53), big.mul(im, im, 53), 53)) / 2;
  const scale = size(reference);
  return (size(value.map((x, k) => big.sub(x, reference[k], 53))) - (scale === -Infinity ? 0 : scale)) / BITS_PER_DIGIT;
}

export const convergenceTask = handler<ConvergenceTask>(
  {
    measure,
    f: expression,
    n: wholeNumber(1, LIMITS.plottedDegree),
    reference: v.optional(v.union([expression, v.object({ re: expression, im: expression })], 'must be a number')),
    ruleMeasure: v.optional(measure),
    draft: flag,
    ...ruleChoice,
  },
  (task, scope) => {
    const own = readMeasure(task.measure, scope);
    const ruleMeasure = task.ruleMeasure ? readMeasure(task.ruleMeasure, scope, 'ruleMeasure') : own;
    const f = scope.read(task.f, 't', 'f');
    const apply = summation(ruleMeasure === own ? f : product(f, ratioOfWeights(own, ruleMeasure)), 'f');
    const source = new RuleSource(ruleMeasure, task, scope, task.n, task.draft ? { sketch: 0 } : {});
    const output = new Output(task);
    const aim = output.aim(expectedLoss(task.n));
    const reference = readReference(task, aim.bits + 64);
    const { roundingLevel } = output;
    const drafting = task.draft && task.workingDigits === undefined && source.nearness <= DRAFT_NEARNESS;
    let evaluations = 0;

    const sum = (n: number): Climbed<{ value: Quantity }> => {
      const run = (rung: Rung): { value: Quantity } => {
        const rule = source.rule(n, rung);
        evaluations = rule.points.length + (rule.higher?.flat().length ?? 0);
        return { value: apply(rule, rung) };
      };
      try {
        if (drafting) return { result: run(rungAt(DRAFT_GOAL, 'best')), bits: 0 };
      } catch (error) {
        if (!(error instanceof TooFewBits)) throw error;
      }
      return climb(aim, run);
    };

    const steps: ConvergenceStep[] = [];
    const refusals: { n: number; refusal: Refusal }[] = [];
    let worst: Omit<Climbed<unknown>, 'result'> = { bits: Infinity };
    for (let n = source.family.leastN; n <= task.n; n++) {
      const refusal = attempt(() => {
        const progress = { stage: `Rule ${n} of ${task.n}`, fraction: (n / task.n) ** 2 };
        const { result, bits, reason } = during(progress, () => sum(n));
        if (bits < worst.bits) worst = { bits, reason };
        const { values } = result.value;
        const error = reference && { log10Error: Math.max(roundingLevel, log10Error(values, reference)) };
        steps.push({ n, m: source.divisor(n).degree, evaluations, value: output.value(values, 'the value'), ...error });
      });
      if (refusal instanceof Refusal) refusals.push({ n, refusal });
    }
    if (steps.length === 0) throw refusals[refusals.length - 1].refusal;
    for (const { n, refusal } of refusals)
      warn(refusal.notice.code, `No result for n = ${n}. ${refusal.message}`, refusal.notice.field);
    return { steps, roundingLevel, ...(task.draft ? { correctDigits: 0 } : output.accuracy(worst)) };
  },
);
