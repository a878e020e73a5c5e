/** The task `log-kernel`: an integral of f(t) log|c t|, by Dawson's pair of rules and by Gauss-Legendre alone. */
import * as v from 'valibot';
import { legendreSums, logKernelIntegral, splitEnds, splitSums } from '../../approximation/series/log-kernel';
import { refuse } from '../../failure';
import { compare, signOf } from '../../formula/values';
import { LIMITS } from '../../limits';
import type { LogKernelResult, LogKernelTask } from '../contract';
import { handler } from '../handler';
import { readReal } from '../read-real';
import { expectedLoss } from '../rule-source';
import { expression, listOf, wholeNumber } from '../schemas';
import { Ledger } from './ledger';

const NOT_FROM_ZERO =
  'These rules take f all the way from 0 to each end, and it has no finite value at one of their nodes.';

export const logKernelTask = handler<LogKernelTask>(
  {
    f: expression,
    on: listOf(expression, 2, 2),
    c: v.optional(expression),
    n: v.optional(wholeNumber(1, LIMITS.plottedDegree)),
  },
  (task, scope) => {
    const [a, b] = task.on.map((end, k) => readReal(end, scope, `on.${k}`));
    const problem = { f: scope.read(task.f, 't', 'f'), a, b, c: readReal(task.c ?? 1, scope, 'c') };
    if (compare(a, b) === 0) refuse('empty-range', 'The range is empty: its two ends are equal.', 'on.1');
    if (signOf(problem.c) === 0) refuse('not-finite', 'c must not be 0, as log|c t| then has no finite value.', 'c');

    const { n = 0 } = task;
    const ledger = new Ledger(task, expectedLoss(n));
    const value = ledger.output.value(ledger.establish(logKernelIntegral(problem)), 'the integral');
    const split = ledger.curve('Split rules', n, () => splitSums(problem, n));
    // The refusal names a node of (0, 1), which is not where f fails.
    if (split.missing?.startsWith('At the node')) split.missing = NOT_FROM_ZERO;
    const curves: LogKernelResult['curves'] = [
      { method: 'split', ...split },
      { method: 'legendre', ...ledger.curve('Legendre rules', n, () => legendreSums(problem, n)) },
    ];
    return { value, curves: n > 0 ? curves : [], splitCost: 2 * splitEnds(problem).length, ...ledger.accuracy() };
  },
);
