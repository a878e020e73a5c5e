/**
 * The integrator that reads the formula. The survey cuts the range wherever the integrand is singular or narrow, each
 * piece gets a double-exponential sum whose step is halved until it settles, and the precision ladder judges the total.
 */
import * as big from '../arithmetic/bigfloat';
import { climb, warnOfZero } from '../arithmetic/ladder';
import { sizeOfParts } from '../arithmetic/parts';
import { Refusal, atField } from '../failure';
import { type Expr, ONE, varyingParts } from '../formula/expression';
import { levelsOf } from '../formula/survey/levels';
import { survey } from '../formula/survey/survey';
import { hasRealConstants } from '../formula/symmetry';
import { compare } from '../formula/values';
import { talliesSoFar } from '../job';
import type { Density, Measure } from '../measures/measure';
import { integration } from '../rules/reference';
import type { Outcome, Problem, Tolerance } from './method';
import { watcherFor } from './watcher';

/** No run aims at fewer bits, as the survey's cuts assume a grid that fine. */
const LEAST_BITS = 10;
/** Added to all but loose tolerances, so that mild cancellation does not call for a second rung. */
const SPARE_BITS = 4;
/** An integral is taken for zero when it cancels to below 2^ZERO_BELOW, where doubles end. */
const ZERO_BELOW = -1075;
const MOST_LANDMARKS = 100;

const FIELD = 'f';

/** The ranges between the places at which an oscillation speeds up without end, as sin(1/t) does at 0. */
function calmRanges(f: Expr, on: Expr[]): Expr[][] {
  const phases = [...varyingParts(f)].flatMap(levelsOf).map(({ argument }) => argument);
  const cuts = phases
    .flatMap((phase) => survey(phase, on, 0, MOST_LANDMARKS).landmarks)
    .filter(({ singular }) => singular)
    .map(({ place }) => place);
  if (cuts.every((cut) => on.includes(cut))) return [on];
  const inner = cuts.filter((cut) => cut !== on[0] && cut !== on.at(-1)).sort(compare);
  const ends = [on[0], ...inner.filter((cut, k) => k === 0 || compare(cut, inner[k - 1]) > 0), on[on.length - 1]];
  return ends.slice(1).map((to, k) => [ends[k], to]);
}

/** Plain dt, cut where `f` needs it. */
export function lengthOn(f: Expr, on: Expr[]): Measure {
  const components = calmRanges(f, on).map((range): Density => ({
    kind: 'density',
    weight: ONE,
    on: range,
    signed: true,
    subject: 'integrand',
    field: FIELD,
  }));
  return { components, signed: false, field: FIELD };
}

function integrate(measure: Measure, f: Expr, tolerance: Tolerance): Omit<Outcome, 'evaluations'> {
  // A formula without i that is not real is what NaN is to a program in doubles: more likely a slip than meant.
  const sumOn = integration(measure, f, FIELD, hasRealConstants(f));
  const [relative, absolute] = [tolerance.relative, tolerance.absolute].map(big.log2Of);
  // What an absolute tolerance asks for is known only after a first look at the value.
  let wanted = Math.min(1 - relative, absolute > -Infinity ? LEAST_BITS : Infinity);
  for (;;) {
    const aim = { bits: Math.max(LEAST_BITS, Math.ceil(wanted)), loss: wanted > 2 * LEAST_BITS ? SPARE_BITS : 0 };
    const pursuit = absolute > -Infinity ? 0 : -ZERO_BELOW;
    const { result, bits, reason, zeroWithin } = climb({ ...aim, pursuit }, (rung) => ({ sum: sumOn(rung) }));
    const { values: value, scale = -Infinity } = result.sum;
    const size = sizeOfParts(value);
    const error = zeroWithin ?? (scale === -Infinity ? scale : scale + 1 - bits);
    const outcome = { value, errorEstimate: big.fromLog2(error) };
    if (error <= Math.max(absolute, relative + size)) return { status: 'converged', ...outcome };
    if (zeroWithin !== undefined) {
      warnOfZero(zeroWithin);
      if (bits > 0 && zeroWithin < ZERO_BELOW) return { status: 'converged', ...outcome };
      const reason = 'The integral cancels, and may be zero. A relative tolerance cannot be met: give an absolute one.';
      return { status: 'not-converged', ...outcome, reason };
    }
    const needed = 2 + Math.min(-relative, size - absolute);
    if (bits < aim.bits || !(needed > aim.bits))
      return { status: 'not-converged', ...outcome, reason: `The tolerance was not met: ${reason}.` };
    wanted = needed;
  }
}

/** @param measureOf Is called within, so that what it finds wrong with the integrand becomes a status. */
export function integrateAutomatically(
  measureOf: () => Measure,
  { f, tolerance, tracer }: Omit<Problem, 'on'>,
): Outcome {
  const before = talliesSoFar().other;
  const evaluations = (): number => talliesSoFar().other - before;
  try {
    return atField(FIELD, () => {
      const measure = measureOf();
      const watch = tracer && watcherFor(tracer, evaluations);
      const components = measure.components.map((one) => (watch && one.kind === 'density' ? { ...one, watch } : one));
      return { ...integrate({ ...measure, components }, f, tolerance), evaluations: evaluations() };
    });
  } catch (error) {
    if (!(error instanceof Refusal) || error.notice.field !== FIELD) throw error;
    const { code, message } = error.notice;
    return {
      status: code === 'divergent' ? 'divergent' : 'not-converged',
      reason: message,
      evaluations: evaluations(),
    };
  }
}
