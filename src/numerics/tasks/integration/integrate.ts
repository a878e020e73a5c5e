/** The task `integrate`: an integral to a tolerance, with a status in place of `correctDigits`. */
import * as v from 'valibot';
import { integrateAutomatically, lengthOn } from '../../adaptive/auto';
import type { Outcome, Tolerance } from '../../adaptive/method';
import { integrateBy } from '../../adaptive/published';
import { PUBLISHED_METHODS } from '../../adaptive/published/names';
import { Tracer } from '../../adaptive/trace';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { fromDecimal, toDecimal } from '../../arithmetic/decimal';
import { sizeOfParts } from '../../arithmetic/parts';
import { atField, refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { product } from '../../formula/expression';
import { realValue } from '../../formula/values';
import { talliesSoFar, warn } from '../../job';
import type { Density, Measure } from '../../measures/measure';
import type { Decimal, IntegrateTask, IntegrationRequest } from '../contract';
import { type Answer, handler } from '../handler';
import { Output } from '../output';
import { expression, flag, oneOf } from '../schemas';
import { integralFields, readIntegral } from './integral';

export const integrationMethod = oneOf(['auto', ...PUBLISHED_METHODS]);

export const requestFields = {
  ...integralFields,
  method: v.optional(integrationMethod),
  tolerance: v.optional(expression),
  absoluteTolerance: v.optional(expression),
};

const DEFAULT_TOLERANCE = '1e-10';
const TOLERANCE_DIGITS = 15;
/** Nothing is gained by computing further below the rounding of the result than so many bits. */
const BELOW_ROUNDING = 4;

export function readTolerance(task: Omit<IntegrationRequest, 'f'>, scope: Scope): Tolerance {
  const read = (field: 'tolerance' | 'absoluteTolerance', usual: string): BigFloat => {
    const value = atField(field, () => realValue(scope.read(task[field] ?? usual, 'none', field), 53));
    return value.sign < 0 ? refuse('invalid-task', `${field} cannot be negative.`, field) : value;
  };
  // The last of so many digits is a unit in 10^(digits - 1) when the first is 1.
  const usual = task.digits === undefined ? DEFAULT_TOLERANCE : `1e${1 - task.digits}`;
  return { relative: read('tolerance', usual), absolute: read('absoluteTolerance', '0') };
}

function soleWeight({ components: [first, second] }: Measure): Density {
  if (first.kind === 'density' && !second) return first;
  const message = 'A published method takes a range, or one weight on a range. The method auto takes any measure.';
  return refuse('method-does-not-apply', message, 'method');
}

function run(task: IntegrationRequest, scope: Scope, tolerance: Tolerance, tracer?: Tracer): Outcome {
  const { method = 'auto', digits } = task;
  const integral = readIntegral(task, scope);
  const { f } = integral;
  const problem = { f, tolerance, digits, tracer };
  if ('measure' in integral) {
    const given = integral.measure;
    if (method === 'auto') return integrateAutomatically(() => given, problem);
    const { weight, on } = soleWeight(given);
    return integrateBy(method, { ...problem, f: product(f, weight), on });
  }
  const { on, sign } = integral;
  if (on.length === 1)
    return { status: 'converged', value: [big.ZERO, big.ZERO], errorEstimate: big.ZERO, evaluations: 0 };
  const outcome =
    method === 'auto'
      ? integrateAutomatically(() => lengthOn(f, on), problem)
      : integrateBy(method, { ...problem, on });
  return sign < 0 ? { ...outcome, value: outcome.value?.map(big.neg) } : outcome;
}

/** All digits asked for are to be right, unless a tolerance is named; and no more than those are computed. */
function aimOfAuto(task: IntegrationRequest, { relative }: Tolerance, output: Output): BigFloat {
  const finest = big.fromLog2(-output.aim().bits - BELOW_ROUNDING);
  const loose = task.digits === undefined || task.tolerance !== undefined;
  return loose && big.compare(relative, finest) > 0 ? relative : finest;
}

/** Adds the rounding of the value as it is given out to its error, which may then exceed the tolerance. */
function afterRounding(outcome: Outcome, { relative, absolute }: Tolerance, digits?: number): Outcome {
  const { value, errorEstimate, status } = outcome;
  if (!value || !errorEstimate) return outcome;
  const given = (x: BigFloat): BigFloat =>
    digits === undefined ? big.fromNumber(big.toNumber(x)) : fromDecimal(toDecimal(x, digits), x.length + 64);
  const rounding = big.fromLog2(sizeOfParts(value.map((x) => big.sub(given(x), x, 53))));
  const total = big.add(errorEstimate, rounding, 53);
  const allowed = Math.max(big.log2Of(absolute), big.log2Of(relative) + sizeOfParts(value));
  if (status !== 'converged' || rounding === big.ZERO || big.log2Of(total) <= allowed)
    return { ...outcome, errorEstimate: total };
  const reason = `The tolerance is finer than ${digits === undefined ? 'a double' : `${digits} digits`} can hold. Ask for more digits.`;
  return { ...outcome, errorEstimate: total, status: 'not-converged', reason };
}

export function integrate(task: IntegrationRequest, scope: Scope, tracer?: Tracer): Answer<IntegrateTask> {
  const output = new Output(task);
  const tolerance = readTolerance(task, scope);
  const auto = (task.method ?? 'auto') === 'auto';
  const aimed = auto ? { ...tolerance, relative: aimOfAuto(task, tolerance, output) } : tolerance;
  const raw = run(task, scope, aimed, tracer);
  const rounded = afterRounding(raw, tolerance, task.digits);
  // A published method's status is that of its own test.
  const outcome = auto ? rounded : { ...raw, errorEstimate: rounded.errorEstimate };
  const { status, reason, value, errorEstimate, evaluations } = outcome;
  if (reason !== undefined) warn(status, reason, 'f');
  const estimate = (x: BigFloat): Decimal | null =>
    task.digits !== undefined
      ? toDecimal(x, task.digits)
      : x.exponent > 1024
        ? null
        : big.toNumber(x) || x.sign * Number.MIN_VALUE;
  const asRead = (x: BigFloat): Decimal =>
    task.digits === undefined ? big.toNumber(x) : toDecimal(x, TOLERANCE_DIGITS);
  return {
    status,
    ...(reason !== undefined && { reason }),
    value: value ? output.value([value[0], value[1] ?? big.ZERO], 'the value') : null,
    errorEstimate: errorEstimate && big.isFinite(errorEstimate) ? estimate(errorEstimate) : null,
    evaluations,
    surveyEvaluations: talliesSoFar().survey,
    tolerance: asRead(tolerance.relative),
    absoluteTolerance: asRead(tolerance.absolute),
    ...(tracer && { trace: tracer.trace }),
  };
}

export const integrateTask = handler<IntegrateTask>({ ...requestFields, trace: flag }, (task, scope) =>
  integrate(task, scope, task.trace ? new Tracer() : undefined),
);
