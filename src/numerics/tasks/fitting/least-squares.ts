/** The task `least-squares`: a polynomial fitted to a formula or a table. */
import * as v from 'valibot';
import { basisOf } from '../../approximation/fit/basis';
import { type Constraint, checkConstraints } from '../../approximation/fit/constraints';
import { formulaTarget } from '../../approximation/fit/formula-target';
import { tableTarget } from '../../approximation/fit/table-target';
import type { Target } from '../../approximation/fit/target';
import { jetAt } from '../../approximation/jet';
import { refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { type Expr, ONE, difference, product, quotient, sum, whole } from '../../formula/expression';
import { compare, realValue, scaleBits, signOf } from '../../formula/values';
import { LIMITS } from '../../limits';
import { orderedAtoms, reweighted } from '../../measures/atoms';
import type { Measure } from '../../measures/measure';
import { hullOf } from '../../measures/support';
import type { FitConstraint, LeastSquaresTask } from '../contract';
import { handler } from '../handler';
import { readMeasure } from '../measures/read';
import { readReal } from '../read-real';
import { expression, listOf, measure, wholeNumber } from '../schemas';
import { data, readData } from './data';
import { answerFit, fitOptions } from './fit';

const samples = v.strictObject({
  from: expression,
  to: expression,
  count: wholeNumber(2, LIMITS.samples),
  weight: v.optional(expression),
});

const constraint = v.strictObject({
  at: expression,
  derivative: v.optional(wholeNumber(0, LIMITS.derivatives)),
  value: v.optional(expression),
});

function readSamples({ count, weight, ...ends }: NonNullable<LeastSquaresTask['samples']>, scope: Scope): Measure {
  const [from, to] = (['from', 'to'] as const).map((end) => readReal(ends[end], scope, `samples.${end}`));
  if (compare(from, to) >= 0) refuse('empty-range', 'The last point must lie to the right of the first.', 'samples.to');
  const step = quotient(difference(to, from), whole(count - 1));
  const places = Array.from({ length: count }, (_, k) =>
    k === count - 1 ? to : k === 0 ? from : sum(from, product(whole(k), step)),
  );
  const mass = weight === undefined ? quotient(ONE, whole(count)) : ONE;
  const even = orderedAtoms(
    count,
    (k) => places[k],
    () => mass,
    'samples',
  );
  const field = 'samples.weight';
  const atoms = weight === undefined ? even : reweighted(even, scope.read(weight, 't', field), false, field);
  if (atoms.size === 0) refuse('no-mass', 'The weight is zero at every point.', field);
  return { components: [atoms], signed: false, field: 'samples' };
}

function readTarget(task: LeastSquaresTask, order: number, scope: Scope): Target {
  const sources = (['measure', 'samples', 'data'] as const).filter((name) => task[name] !== undefined);
  if (sources.length !== 1)
    refuse('invalid-task', 'A fit takes just one of the fields measure, samples and data.', sources[1] ?? 'data');
  if (task.data) {
    if (task.f !== undefined) refuse('invalid-task', 'A fit to data takes no formula: the table has the values.', 'f');
    return tableTarget(readData(task.data, order), order, 'data.table');
  }
  const f = scope.read(task.f ?? refuse('invalid-task', 'f is missing.', 'f'), 't', 'f');
  const given = task.samples ? readSamples(task.samples, scope) : readMeasure(task.measure!, scope);
  const target = formulaTarget(given, f, task.n, order);
  if (target.unbounded) refuse('infinite-norm', `${target.unbounded} So no polynomial is nearest to the formula.`, 'f');
  return target;
}

function readConstraint(spec: FitConstraint, { f, measure: given }: Target, scope: Scope, field: string): Constraint {
  const order = spec.derivative ?? 0;
  const place = readReal(spec.at, scope, `${field}.at`);
  if (spec.value !== undefined) {
    const value = readReal(spec.value, scope, `${field}.value`);
    return { place, order, value: (bits) => realValue(value, bits), scale: scaleBits(value), field };
  }
  if (!f)
    refuse('invalid-task', 'Give this constraint a value: a table has no formula to take it from.', `${field}.value`);
  const hull = hullOf(given);
  return {
    place,
    order,
    value: (bits) => jetAt(f, place, order, hull, bits, `${field}.at`)[order],
    scale: scaleBits(f),
    field,
  };
}

function readWeight(text: string | number, scope: Scope, field: string): Expr {
  const weight = readReal(text, scope, field);
  if (signOf(weight) < 0) refuse('negative-weight', 'The weight of a derivative cannot be negative.', field);
  return weight;
}

export const leastSquaresTask = handler<LeastSquaresTask>(
  {
    f: v.optional(expression),
    measure: v.optional(measure),
    samples: v.optional(samples),
    data: v.optional(data),
    n: wholeNumber(0, LIMITS.fitDegree),
    constraints: v.optional(listOf(constraint, 0, LIMITS.constraints)),
    sobolev: v.optional(listOf(expression, 0, LIMITS.derivatives)),
    ...fitOptions,
  },
  (task, scope) => {
    const { n } = task;
    const weights = (task.sobolev ?? []).map((text, k) => readWeight(text, scope, `sobolev.${k}`));
    // A table has a column for each weight. Of a formula, a derivative that counts for nothing need not exist.
    const sobolev = weights.slice(0, weights.findLastIndex((weight) => signOf(weight) > 0) + 1);
    const target = readTarget(task, (task.data ? weights : sobolev).length, scope);
    const given = (task.constraints ?? []).map((spec, k) => readConstraint(spec, target, scope, `constraints.${k}`));
    const constraints = checkConstraints(given, n);
    return answerFit({ n, basis: basisOf(target.measure, n), target, sobolev, constraints }, task, scope);
  },
);
