/** The published integration methods, each with its faults: `converged` means only that its own test passed. */
import * as big from '../../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { refuse } from '../../failure';
import { type Expr, ZERO } from '../../formula/expression';
import { compare, extendedValue } from '../../formula/values';
import { announce } from '../../job';
import type { Outcome, Problem } from '../method';
import { gonnetDoublyAdaptive } from './gonnet-doubly-adaptive';
import { gonnetRefined } from './gonnet-refined';
import { gonnetUpdate } from './gonnet-update';
import { lobatto } from './lobatto';
import type { PublishedMethod } from './names';
import { type Method, type PartIntegrator, partsInDoubles } from './parts';
import { qag } from './qag';
import { qags } from './qags';
import type { Options } from './run';
import { simpson } from './simpson';
import { tanhSinhInDoubles, tanhSinhToDigits } from './tanh-sinh-settings';
import { type Trouble, isDivergence, reasonFor } from './trouble';

const METHODS: Record<PublishedMethod, Method> = {
  simpson: { routine: simpson, atInfinity: 0 },
  lobatto: { routine: lobatto, atInfinity: 0 },
  'gauss-kronrod': { routine: qag, atInfinity: NaN },
  'gauss-kronrod-extrapolated': { routine: qags, atInfinity: NaN },
  'gonnet-update': { routine: gonnetUpdate, atInfinity: NaN },
  'gonnet-doubly-adaptive': { routine: gonnetDoublyAdaptive, atInfinity: NaN },
  'gonnet-refined': { routine: gonnetRefined, atInfinity: NaN },
  'tanh-sinh': { routine: tanhSinhInDoubles },
};

const DIGITS_OF_DOUBLES = 15;
/** The parts are added with this many bits beyond their digits. */
const GUARD_BITS = 64;

function integratorFor(method: PublishedMethod, { f, digits }: Problem): PartIntegrator {
  if (digits !== undefined && method === 'tanh-sinh') {
    return (from, to, tolerance, record) => tanhSinhToDigits(f, from, to, { digits, tolerance, record });
  }
  if (digits !== undefined && digits > DIGITS_OF_DOUBLES) {
    const message = `The method ${method} works in doubles, and gives at most ${DIGITS_OF_DOUBLES} digits. Use the method auto, or tanh-sinh.`;
    refuse('method-does-not-apply', message, 'method');
  }
  return partsInDoubles(METHODS[method], f);
}

/** The parts between break points, but for empty ones. A method that needs a substitution takes the line in two halves. */
function partsOf(method: PublishedMethod, on: Expr[]): [from: Expr, to: Expr][] {
  const finite = on.map((end) => big.isFinite(extendedValue(end, 8)));
  return on.slice(1).flatMap((to, k): [Expr, Expr][] => {
    const from = on[k];
    if (finite[k] && finite[k + 1]) return compare(from, to) === 0 ? [] : [[from, to]];
    if (finite[k] || finite[k + 1] || METHODS[method].atInfinity === undefined) return [[from, to]];
    return [
      [from, ZERO],
      [ZERO, to],
    ];
  });
}

/** Each part between break points is integrated to the relative tolerance, and to an equal share of the absolute one. */
export function integrateBy(method: PublishedMethod, problem: Problem): Outcome {
  const { tracer, digits = DIGITS_OF_DOUBLES } = problem;
  const integrate = integratorFor(method, problem);
  const parts = partsOf(method, problem.on);
  const bits = Math.ceil(digits * BITS_PER_DIGIT) + GUARD_BITS;
  const { relative, absolute } = problem.tolerance;
  const tolerance = { relative, absolute: big.div(absolute, big.fromNumber(parts.length), bits) };

  let [value, errorEstimate, evaluations] = [big.ZERO, big.ZERO, 0];
  let trouble: Trouble | undefined;
  const record: Options['record'] =
    tracer && ((visit) => tracer.record({ ...visit, evaluations: evaluations + visit.evaluations }));
  for (const [k, [from, to]] of parts.entries()) {
    announce(`Integrating by ${method}`, parts.length > 1 ? k / parts.length : undefined);
    const part = integrate(from, to, tolerance, record);
    value = big.add(value, part.value, bits);
    errorEstimate = big.add(errorEstimate, part.errorEstimate, bits);
    evaluations += part.evaluations;
    const lost = !big.isFinite(value);
    if (part.trouble && (!trouble || lost || isDivergence(part.trouble))) trouble = part.trouble;
    if (lost) break;
  }

  const outcome: Outcome = { status: 'converged', evaluations };
  if (big.isFinite(value)) outcome.value = [value, big.ZERO];
  if (big.isFinite(errorEstimate)) outcome.errorEstimate = errorEstimate;
  if (!trouble) return outcome;
  return { ...outcome, status: isDivergence(trouble) ? 'divergent' : 'not-converged', reason: reasonFor(trouble) };
}
