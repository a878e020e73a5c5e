/** The task `reliability`: methods on seeded random integrals, each run scored against the true value. */
import * as v from 'valibot';
import { FAMILIES, FAMILY_NAMES } from '../../adaptive/families';
import { LARGEST_SEED, USUAL_SEED, seeded } from '../../adaptive/random';
import { scoreOf } from '../../adaptive/score';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { sizeOfParts } from '../../arithmetic/parts';
import { atField, refuse } from '../../failure';
import { Scope } from '../../formula/bind';
import { parameterNameProblem } from '../../formula/names';
import { realValue } from '../../formula/values';
import { announce, aside } from '../../job';
import { LIMITS } from '../../limits';
import type { Integral, IntegrationMethod, RandomParameter, ReliabilityTask, ScoredRun, Span } from '../contract';
import { handler } from '../handler';
import { expression, listOf, oneOf, wholeNumber } from '../schemas';
import { integralFields, readIntegral } from './integral';
import { integrate, integrationMethod, readTolerance } from './integrate';
import { TRUE_BITS, trueIntegral } from './truth';

const MOST_RANDOM = 20;

type Truth = BigFloat[] | 'divergent' | 'unknown';

type Test = ReliabilityTask & Integral;

function withFamily(task: ReliabilityTask): Test {
  const { family, f, on, exact, random } = task;
  if (!family) return { ...task, f: f ?? refuse('invalid-task', 'f is missing: give an integrand or a family.', 'f') };
  if ([f, on, exact, random].some((field) => field !== undefined)) {
    refuse('invalid-task', 'A family has its own f, on, exact and random. Give either it or those.', 'family');
  }
  const { derived, ...integral } = FAMILIES[family];
  return { ...task, ...integral, parameters: { ...task.parameters, ...derived } };
}

function readRanges(random: RandomParameter[], scope: Scope): Span[] {
  return random.map((parameter, k) => {
    const { name } = parameter;
    const repeated = random.findIndex((other) => other.name === name) < k;
    const problem = repeated ? `“${name}” is drawn twice.` : parameterNameProblem(name);
    if (problem) refuse('bad-name', problem, `random.${k}.name`);
    const end = (key: 'from' | 'to'): number => {
      const field = `random.${k}.${key}`;
      const x = atField(field, () => big.toNumber(realValue(scope.read(parameter[key], 'none', field), TRUE_BITS)));
      return Number.isFinite(x) ? x : refuse('invalid-task', 'A random parameter needs a finite range.', field);
    };
    return [end('from'), end('to')];
  });
}

function truthOf({ f, on, exact }: Test, scope: Scope): Truth {
  if (exact !== undefined) {
    return [atField('exact', () => realValue(scope.read(exact, 'none', 'exact'), TRUE_BITS)), big.ZERO];
  }
  const integral = readIntegral({ f, on }, scope);
  if (!('on' in integral) || integral.on.length === 1) return [big.ZERO, big.ZERO];
  const { status, value } = trueIntegral(integral.f, integral.on);
  if (status !== 'converged' || !value) return status === 'divergent' ? status : 'unknown';
  return integral.sign < 0 ? value.map(big.neg) : value;
}

function scoredRun(task: Test, method: IntegrationMethod, scope: Scope, truth: Truth): ScoredRun {
  const request = { f: task.f, on: task.on, tolerance: task.tolerance, method };
  const { status, value, errorEstimate, evaluations, surveyEvaluations } = integrate(request, scope);
  const run = { status, evaluations, surveyEvaluations };
  const estimate = Math.log2(Number(errorEstimate ?? Infinity));
  if (typeof truth === 'string')
    return { score: scoreOf({ method, status, error: truth, estimate, allowed: 0 }), ...run };

  const parts = value === null ? undefined : typeof value === 'object' ? [value.re, value.im] : [value, 0];
  const error = parts ? sizeOfParts(parts.map((x, k) => big.sub(big.fromNumber(Number(x)), truth[k], 53))) : Infinity;
  // No relative error exists where the integral is 0, and the tolerance is then taken as absolute.
  const size = sizeOfParts(truth) > -Infinity ? sizeOfParts(truth) : 0;
  const allowed = Math.log2(Number(task.tolerance)) + size;
  const relative = 2 ** (error - size);
  const score = scoreOf({ method, status, error, estimate, allowed });
  return { score, ...run, ...(Number.isFinite(relative) && { error: relative }) };
}

export const reliabilityTask = handler<ReliabilityTask>(
  {
    family: v.optional(oneOf(FAMILY_NAMES)),
    f: v.optional(expression),
    on: integralFields.on,
    exact: v.optional(expression),
    random: v.optional(
      listOf(v.strictObject({ name: v.string('must be a name'), from: expression, to: expression }), 0, MOST_RANDOM),
    ),
    methods: listOf(integrationMethod, 1, 20),
    tolerance: v.optional(expression),
    draws: v.optional(wholeNumber(1, LIMITS.draws)),
    skip: v.optional(wholeNumber(0, LIMITS.draws)),
    seed: v.optional(wholeNumber(1, LARGEST_SEED)),
  },
  (given, fixed) => {
    // The tolerance is fixed first, since a drawn name may hide one that it uses.
    const tolerance = big.toNumber(readTolerance({ tolerance: given.tolerance }, fixed).relative);
    const task = { ...withFamily(given), tolerance };
    const { random = [], draws = 1, skip = 0, seed = USUAL_SEED } = task;
    const ranges = readRanges(random, fixed);
    const next = seeded(seed);
    for (let k = 0; k < skip * random.length; k++) next();
    const trials = Array.from({ length: draws }, (_, draw) => {
      announce('Integrating random members of the family', draw / draws);
      const drawn = ranges.map(([from, to]) => from + (to - from) * next());
      const scope = new Scope({
        ...task.parameters,
        ...Object.fromEntries(random.map(({ name }, k) => [name, drawn[k]])),
      });
      const truth = aside(() => truthOf(task, scope));
      return { drawn, runs: task.methods.map((method) => aside(() => scoredRun(task, method, scope, truth))) };
    });
    return { trials };
  },
);
