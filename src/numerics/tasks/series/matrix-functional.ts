/** The task `matrix-functional`: bounds on u' f(A) u from Lanczos steps. */
import * as v from 'valibot';
import { Functional } from '../../approximation/matrix/functional';
import { MOST_ORDER } from '../../approximation/matrix/matrix';
import { RULE_FORMS, type RuleForm } from '../../approximation/matrix/rules';
import { type Sign, derivativeSigns } from '../../approximation/matrix/signs';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { attempt } from '../../attempt';
import { Refusal, refuse } from '../../failure';
import { realValue } from '../../formula/values';
import { during } from '../../job';
import { LIMITS } from '../../limits';
import { DECIMAL_MARKS } from '../../tables/numerals';
import type { MatrixEstimate, MatrixFunctionalResult, MatrixFunctionalTask, MatrixRule, MatrixStep } from '../contract';
import { handler } from '../handler';
import { Output } from '../output';
import { expectedLoss } from '../rule-source';
import { expression, flag, listOf, wholeNumber } from '../schemas';
import { Ledger } from './ledger';
import { readEnds, readMatrix, readVector } from './matrix-input';

/** Up to this order the exact value, which costs the cube of the order, is computed unasked. */
const EXACT_ORDER = 64;
const NOT_ENCLOSED: Sign = { why: '[a, b] does not hold the spectrum' };

function verdict({ sign }: RuleForm, derivative: Sign): Pick<MatrixEstimate, 'is' | 'why'> {
  if (typeof derivative === 'object') return { is: 'estimate', ...derivative };
  return { is: derivative === 0 ? 'exact' : derivative === sign ? 'lower' : 'upper' };
}

/** The refusals of a sum speak of a node and an integrand. */
const inOurWords = ({ notice }: Refusal): string =>
  notice.message.replace(/^At the node (t = .*?), the integrand/, 'At $1, f').replace('the integrand at a node', 'f');

function exactValue(functional: Functional, ledger: Ledger, loss: number): BigFloat {
  const value = attempt(() => ledger.establish((rung) => functional.value(rung), loss));
  if (!(value instanceof Refusal)) return value[0];
  refuse(value.notice.code, `f must have a real value at each eigenvalue of the matrix. ${inOurWords(value)}`, 'f');
}

function stepsOf(
  functional: Functional,
  ledger: Ledger,
  most: number,
  signOf: (order: number) => Sign,
): Pick<MatrixFunctionalResult, 'steps' | 'missing'> {
  const { output } = ledger;
  const missing: MatrixFunctionalResult['missing'] = {};
  let lower: BigFloat | undefined, upper: BigFloat | undefined;
  const steps = Array.from({ length: most }, (_, index): MatrixStep => {
    const n = index + 1;
    const rules: MatrixStep['rules'] = {};
    for (const [name, form] of Object.entries(RULE_FORMS) as [MatrixRule, RuleForm][]) {
      const sum = attempt(() =>
        during({ stage: `Step ${n} of ${most}`, fraction: (n / most) ** 3 }, () =>
          ledger.approximate((rung) => functional.sum(form, n, rung)),
        ),
      );
      if (sum instanceof Refusal) {
        missing[name] ??= inOurWords(sum);
        continue;
      }
      const [x] = sum;
      const said = verdict(form, functional.isExact(form, n) ? 0 : signOf(2 * n + form.fixed.length));
      const error = ledger.truth && { log10Error: ledger.errorOf(sum) };
      rules[name] = { value: output.number(x, 'a sum'), ...said, ...error };
      if (said.is === 'exact' || (said.is === 'lower' && !(lower && big.compare(lower, x) > 0))) lower = x;
      if (said.is === 'exact' || (said.is === 'upper' && !(upper && big.compare(upper, x) < 0))) upper = x;
    }
    const step: MatrixStep = { n, rules };
    if (lower) step.lower = output.number(lower, 'a sum');
    if (upper) step.upper = output.number(upper, 'a sum');
    if (lower && upper) {
      const larger = big.compare(big.abs(lower), big.abs(upper)) > 0 ? lower : upper;
      step.log10Width = ledger.relative([big.sub(upper, lower, 53)], [larger]);
    }
    return step;
  });
  return { steps, missing };
}

export const matrixFunctionalTask = handler<MatrixFunctionalTask>(
  {
    matrix: v.lazy((input) =>
      typeof input === 'string' ? v.string() : listOf(listOf(expression, 0, MOST_ORDER), 0, MOST_ORDER),
    ),
    decimal: v.optional(v.picklist(DECIMAL_MARKS, 'must be "." or ","')),
    symmetrize: flag,
    u: v.lazy((input) => (Array.isArray(input) ? listOf(expression, 1, MOST_ORDER) : expression)),
    f: expression,
    n: wholeNumber(1, LIMITS.matrixSteps),
    a: v.optional(expression),
    b: v.optional(expression),
    exact: flag,
  },
  (task, scope) => {
    const matrix = readMatrix(task, scope);
    const { order } = matrix;
    const u = readVector(task.u, order, scope);
    const f = scope.read(task.f, 't', 'f');
    const { bits } = new Output(task).aim();
    const { a, b } = readEnds(task, matrix, scope, bits);
    const encloses = a.standing !== 'inside' && b.standing !== 'inside';

    const functional = new Functional(
      matrix,
      u,
      f,
      { a, b },
      (task.exact ?? order <= EXACT_ORDER) ? order : task.n + 1,
    );
    const { steps: reached, exhausted } = functional.reach;
    const loss = functional.loss + expectedLoss(reached);
    const ledger = new Ledger(task, loss);
    const value = reached === 0 ? big.ZERO : exhausted ? exactValue(functional, ledger, loss) : undefined;
    const most = Math.min(task.n, reached);
    const signs = encloses && most > 0 ? derivativeSigns(f, a.place, b.place, 2 * most + 2) : [];
    const { steps, missing } = stepsOf(functional, ledger, most, (k) => signs[k] ?? NOT_ENCLOSED);
    if (value === undefined && steps.every(({ rules }) => Object.keys(rules).length === 0))
      refuse('not-finite', `No rule has a sum. ${missing.gauss}`, 'f');

    const [left, right] = [a, b].map(({ place }) => ledger.output.number(realValue(place, bits + 16), 'an end'));
    return {
      order,
      a: left,
      b: right,
      encloses,
      steps,
      missing,
      ...(value && { value: ledger.output.number(value, 'the value'), exhaustedAt: reached }),
      ...ledger.accuracy(),
    };
  },
);
