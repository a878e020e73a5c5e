/** The task `series`: a slowly convergent series, summed as an integral. */
import * as v from 'valibot';
import { toNear } from '../../arithmetic/complex-float';
import { climb } from '../../arithmetic/ladder';
import { SERIES_METHODS } from '../../approximation/series/methods';
import { type Series, growthOf, powerAtZero, remainderIntegral } from '../../approximation/series/series';
import { checkTerm, partialSums } from '../../approximation/series/terms';
import { unlessRefused } from '../../attempt';
import { atField, refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { evaluate } from '../../formula/evaluate';
import { type Expr, MINUS_ONE, ONE, call } from '../../formula/expression';
import { compare, finite, nearNumber } from '../../formula/values';
import { during, warn } from '../../job';
import { LIMITS } from '../../limits';
import type { ComplexOf, SeriesMethod, SeriesResult, SeriesTask } from '../contract';
import { handler } from '../handler';
import { readReal } from '../read-real';
import { expectedLoss } from '../rule-source';
import { expression, listOf, oneOf, wholeNumber } from '../schemas';
import { GUARD_BITS, Ledger } from './ledger';

const METHODS = Object.keys(SERIES_METHODS) as SeriesMethod[];
const USUAL_METHODS = METHODS.filter((method) => method !== 'continued-fraction');
/** A typed term is checked so far at least. */
const CHECKED_TERMS = 40;
/** A comparison of fewer bits is no check. */
const LEAST_CHECKED_BITS = 16;
/** An error is shown with three digits. */
const REMAINDER_BITS = 16;

function readRatio(task: SeriesTask, scope: Scope): { ratio: Expr; near: ComplexOf<number> } {
  const ratio = scope.read(task.ratio ?? 1, 'none', 'ratio');
  return atField('ratio', () => {
    const value = finite(evaluate(ratio, undefined, { bits: 60, componentwise: true }), () => 'The ratio');
    if (compare(call('abs', ratio), ONE) > 0)
      refuse('ratio-outside', 'The ratio must be at most 1 in modulus, or the series is not this integral.');
    return { ratio, near: toNear(value) };
  });
}

function readPower(text: string | number, scope: Scope): Expr {
  const power = readReal(text, scope, 'power');
  if (compare(power, MINUS_ONE) <= 0)
    refuse('infinite-mass', 'The power must be greater than −1, or the weights have infinite mass.', 'power');
  return power;
}

/** The count of terms that were found to match. */
function check(series: Series, term: Expr, count: number, { output }: Ledger): number {
  const bits = output.aim().bits + GUARD_BITS;
  const compared = during({ stage: 'Checking the term against the original' }, () =>
    checkTerm(series, term, count, bits),
  );
  if (compared >= LEAST_CHECKED_BITS) return count;
  warn(
    'term-unchecked',
    'The term could not be checked, as the transform of the original is too hard to compute.',
    'term',
  );
  return 0;
}

function remainderOf(series: Series, terms: number, ledger: Ledger): SeriesResult['remainder'] {
  const integrate = remainderIntegral(series, terms);
  const rest = unlessRefused(() =>
    climb({ bits: REMAINDER_BITS, loss: REMAINDER_BITS }, (rung) => ({ value: integrate(rung) })),
  );
  if (!rest || rest.bits < REMAINDER_BITS) return undefined;
  return { terms, log10Error: ledger.relative(rest.result.value.values) };
}

export const seriesTask = handler<SeriesTask>(
  {
    original: expression,
    term: v.optional(expression),
    transform: v.optional(oneOf(['laplace', 'derivative'])),
    ratio: v.optional(expression),
    power: v.optional(expression),
    n: v.optional(wholeNumber(1, LIMITS.plottedDegree)),
    methods: v.optional(listOf(oneOf(METHODS), 0, METHODS.length)),
    terms: v.optional(wholeNumber(1, 1e15)),
  },
  (task, scope) => {
    const { n = 0, methods = USUAL_METHODS } = task;
    const { ratio, near } = readRatio(task, scope);
    const original = scope.read(task.original, 't', 'original');
    const series: Series = { original, derivative: task.transform === 'derivative', ratio };
    const term = task.term === undefined ? undefined : scope.read(task.term, 'k', 'term');
    const power = task.power === undefined ? powerAtZero(series) : readPower(task.power, scope);
    const growth = growthOf(series);

    const ledger = new Ledger(task, expectedLoss(n));
    const checkedTerms = term ? check(series, term, Math.max(n, CHECKED_TERMS), ledger) : 0;
    const sum = during({ stage: 'Summing the series' }, () => ledger.establish(remainderIntegral(series, 0)));
    const curves = (n > 0 ? methods : []).map((method) => ({
      method,
      ...ledger.curve('Gauss rules', n, () => SERIES_METHODS[method](series, { power, growth }, n)),
    }));
    const remainder = task.terms === undefined ? undefined : remainderOf(series, task.terms, ledger);
    return {
      value: ledger.output.value(sum, 'the sum'),
      checkedTerms,
      power: nearNumber(power),
      growth: nearNumber(growth),
      ratio: near,
      curves,
      partialSums: ledger.curve('Partial sums', n, () => partialSums(series, term)).steps,
      ...(remainder && { remainder }),
      ...ledger.accuracy(),
    };
  },
);
