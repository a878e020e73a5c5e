/** The task `integrate`: an integral to a tolerance, with a status in place of `correctDigits`. */
import * as v from 'valibot';
import { integrateAutomatically, lengthOn } from '../adaptive/auto';
import { type Outcome, type Tolerance, modulus } from '../adaptive/method';
import { integrateBy } from '../adaptive/published';
import { PUBLISHED_METHODS } from '../adaptive/published/names';
import { Tracer } from '../adaptive/trace';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { fromDecimal, toDecimal } from '../arithmetic/decimal';
import { atField, refuse } from '../failure';
import type { Scope } from '../formula/bind';
import { type Expr, product } from '../formula/expression';
import { compare, extendedValue, realValue } from '../formula/values';
import { talliesSoFar, warn } from '../job';
import type { Density, Measure } from '../measures/measure';
import type { Decimal, IntegrateTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { expression, flag, listOf, measure, oneOf } from './schemas';

const DEFAULT_TOLERANCE = '1e-10';
/** Nothing is gained by computing further below the rounding of the result than so many bits. */
const BELOW_ROUNDING = 4;

function readTolerance(task: IntegrateTask, scope: Scope): Tolerance {
  const read = (field: 'tolerance' | 'absoluteTolerance', usual: string): BigFloat => {
    const value = atField(field, () => realValue(scope.read(task[field] ?? usual, 'none', field), 53));
    return value.sign < 0 ? refuse('invalid-task', `${field} cannot be negative.`, field) : value;
  };
  // The last of so many digits is a unit in 10^(digits - 1) when the first is 1.
  const usual = task.digits === undefined ? DEFAULT_TOLERANCE : `1e${1 - task.digits}`;
  return { relative: read('tolerance', usual), absolute: read('absoluteTolerance', '0') };
}

/** The places in ascending order without repeats, and -1 if they were given in descending order. */
function readOriented(ends: NonNullable<IntegrateTask['on']>, scope: Scope): { on: Expr[]; sign: number } {
  const places = ends.map((end, k) => scope.read(end, 'none', `on.${k}`));
  const values = places.map((place, k) => atField(`on.${k}`, () => extendedValue(place, 8)));
  const steps = places.slice(1).map((place, k) => {
    const finite = big.isFinite(values[k]) && big.isFinite(values[k + 1]);
    return finite ? compare(place, places[k]) : big.compare(values[k + 1], values[k]);
  });
  const sign = steps.find((step) => step !== 0) ?? 1;
  const turn = steps.indexOf(-sign);
  if (turn >= 0) refuse('empty-range', 'The ends and break points must be in order.', `on.${turn + 1}`);
  const on = places.filter((_, k) => k === 0 || steps[k - 1] !== 0);
  return { on: sign < 0 ? on.toReversed() : on, sign };
}

function soleWeight({ components: [first, second] }: Measure): Density {
  if (first.kind === 'density' && !second) return first;
  const message = 'A published method takes a range, or one weight on a range. The method auto takes any measure.';
  return refuse('method-does-not-apply', message, 'method');
}

function run(task: IntegrateTask, scope: Scope, tolerance: Tolerance, tracer?: Tracer): Outcome {
  const { method = 'auto', digits } = task;
  if (task.on && task.measure) refuse('invalid-task', 'Give either on or measure, not both.', 'measure');
  const f = scope.read(task.f, 't', 'f');
  const problem = { f, tolerance, digits, tracer };
  if (task.measure) {
    const given = readMeasure(task.measure, scope);
    if (method === 'auto') return integrateAutomatically(() => given, problem);
    const { weight, on } = soleWeight(given);
    return integrateBy(method, { ...problem, f: product(f, weight), on });
  }
  const { on, sign } = readOriented(
    task.on ?? refuse('invalid-task', 'on is missing: give a range or a measure.', 'on'),
    scope,
  );
  if (on.length === 1)
    return { status: 'converged', value: [big.ZERO, big.ZERO], errorEstimate: big.ZERO, evaluations: 0 };
  const outcome =
    method === 'auto'
      ? integrateAutomatically(() => lengthOn(f, on), problem)
      : integrateBy(method, { ...problem, on });
  return sign < 0 ? { ...outcome, value: outcome.value?.map(big.neg) } : outcome;
}

/** All digits asked for are to be right, unless a tolerance is named; and no more than those are computed. */
function aimOfAuto(task: IntegrateTask, { relative }: Tolerance, output: Output): BigFloat {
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
  const rounding = big.fromLog2(modulus(value.map((x) => big.sub(given(x), x, 53))));
  const total = big.add(errorEstimate, rounding, 53);
  const allowed = Math.max(big.log2Of(absolute), big.log2Of(relative) + modulus(value));
  if (status !== 'converged' || rounding === big.ZERO || big.log2Of(total) <= allowed)
    return { ...outcome, errorEstimate: total };
  const reason = `The tolerance is finer than ${digits === undefined ? 'a double' : `${digits} digits`} can hold. Ask for more digits.`;
  return { ...outcome, errorEstimate: total, status: 'not-converged', reason };
}

export const integrateTask = handler<IntegrateTask>(
  {
    f: expression,
    on: v.optional(listOf(expression, 2, 1000)),
    measure: v.optional(measure),
    method: v.optional(oneOf(['auto', ...PUBLISHED_METHODS])),
    tolerance: v.optional(expression),
    absoluteTolerance: v.optional(expression),
    trace: flag,
  },
  (task, scope) => {
    const output = new Output(task);
    const tolerance = readTolerance(task, scope);
    const tracer = task.trace ? new Tracer() : undefined;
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
    return {
      status,
      ...(reason !== undefined && { reason }),
      value: value ? output.value([value[0], value[1] ?? big.ZERO], 'the value') : null,
      errorEstimate: errorEstimate && big.isFinite(errorEstimate) ? estimate(errorEstimate) : null,
      evaluations,
      surveyEvaluations: talliesSoFar().survey,
      ...(tracer && { trace: tracer.trace }),
    };
  },
);
