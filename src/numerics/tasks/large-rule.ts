/** The task `rule` in O(n): the Gauss rule of a classical weight in doubles, for any n up to a million. */
import * as big from '../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../arithmetic/decimal';
import { refuse } from '../failure';
import type { Scope } from '../formula/bind';
import { LIMITS } from '../limits';
import type { Measure } from '../measures/measure';
import { type ClassicalRule, classicalRule } from '../rules/asymptotic/classical-rule';
import { LARGEST_EXPONENT, LEAST_EXPONENT_GAP, frameOf } from '../rules/asymptotic/frame';
import { scaledWeights } from '../rules/asymptotic/scaled';
import { rightBits, sumOver } from '../rules/asymptotic/sum';
import { Unrounded } from '../rules/asymptotic/unrounded';
import { weightFunctionOf } from '../rules/scaled-weights';
import type { Decimals, RuleTask } from './contract';
import type { Answer } from './handler';
import { Output } from './output';

/** Up to this n the general method takes about a tenth of a second, so it is left whatever is short of perfect. */
export const CHEAP_N = 200;
const DOUBLE_BITS = 53;
/** A sum with fewer than 13 digits is worth the general method at any n that it can do. */
const ENOUGH_BITS = 13 * BITS_PER_DIGIT;
/** Stands for a weight that became 0. */
const VANISHED = big.scale(big.ONE, -1100);
/** The fields that this path serves whatever they hold, and the values that it serves of some others. */
const ANY_VALUE = new Set(['task', 'measure', 'n', 'f', 'scaled', 'parameters', 'nearest']);
const DEFAULTS: Record<string, unknown> = { type: 'gauss', method: 'auto' };

const counted = (n: number): string => n.toLocaleString('en');

const REACH = `It goes up to ${counted(LIMITS.classicalN)} for the Gauss rule of a Legendre, Jacobi, Laguerre or Hermite weight in doubles`;
const SHORT_SUM = `the sum cancels or the integrand is steep, and the precision can be raised only up to n = ${counted(LIMITS.n)}`;

function listed(values: Float64Array): Decimals {
  if (values.length > LIMITS.n) return values;
  const list: number[] = [];
  for (let j = 0; j < values.length; j++) list.push(values[j]);
  return list;
}

/** Gives way to the general method, or refuses an n that is beyond it. */
function giveWay(n: number, why: string): undefined {
  if (n <= LIMITS.n) return undefined;
  return refuse('limit', `Here n can be at most ${counted(LIMITS.n)}. ${why}`, 'n');
}

/** What to do about weights below the range of doubles. */
export function weightRemedy({ n, scaled }: RuleTask, measure: Measure): string | undefined {
  if (!weightFunctionOf(measure)) return undefined;
  const digits = n <= LIMITS.n ? ' A number of digits gives the weights in full.' : '';
  return `${scaled ? 'The scaled weights are' : 'Ask for scaled weights (scaled: true), which are'} each weight over the weight function at its node, and stay in range.${digits}`;
}

/** Lets `output` see the extreme weights, which decide about overflow and underflow. */
function judgeRange({ weights, mass }: ClassicalRule, output: Output, remedy?: string): void {
  let [least, most] = [Infinity, 0];
  for (let j = 0; j < weights.length; j++) {
    if (weights[j] < least) least = weights[j];
    if (weights[j] > most) most = weights[j];
  }
  if (most === Infinity) {
    const size = `1e${Math.round(big.log2Of(mass) / BITS_PER_DIGIT)}`;
    const digits = weights.length <= LIMITS.n ? ', or ask for a number of digits' : '';
    const message = `The result is beyond the range of doubles: the weights add up to about ${size}. Divide the weight function by that${digits}.`;
    refuse('overflow', message, 'digits');
  }
  output.list({ values: [least === 0 ? VANISHED : big.fromNumber(least)] }, 'a weight', remedy);
}

/** Undefined where the task is for the general method. Refuses where it is, but n is too large for that. */
export function largeRule(task: RuleTask, measure: Measure, scope: Scope): Answer<RuleTask> | undefined {
  const { n } = task;
  const classical = measure.known?.classical;
  if (!classical) return giveWay(n, `${REACH}.`);
  const [obstacle] = Object.entries(task).filter(
    ([name, value]) =>
      !ANY_VALUE.has(name) &&
      value !== undefined &&
      value !== DEFAULTS[name] &&
      !(name === 'poles' && value.length === 0),
  );
  if (obstacle) return giveWay(n, `${REACH}, without “${obstacle[0]}”.`);
  const frame = frameOf(classical, n);
  if (!frame) {
    const exponents = `exponents from -1 + ${LEAST_EXPONENT_GAP} to ${counted(LARGEST_EXPONENT)}`;
    return giveWay(n, `${REACH}, with ${exponents}, and ends and lengths from 1e-150 to 1e150 in size.`);
  }

  const f = task.f === undefined ? undefined : scope.read(task.f, 't', 'f');
  const unrounded = f || task.scaled ? new Unrounded(n) : undefined;
  const rule = classicalRule(frame, { thorough: f !== undefined, unrounded });
  if (!rule) return giveWay(n, 'The method for more nodes failed its own checks on this weight.');
  if (rule.cancelled && n <= CHEAP_N) return undefined;
  const sum = f && unrounded && sumOver(f, frame, rule, unrounded);
  const bits = sum ? rightBits(sum) : Infinity;
  if (bits < (n <= CHEAP_N ? DOUBLE_BITS : ENOUGH_BITS) && n <= LIMITS.n) return undefined;

  const output = new Output(task);
  judgeRange(rule, output, weightRemedy(task, measure));
  const constant = frame.equation.errorConstant(rule.mass, frame.stretch);
  const vanished = sum && bits === 0 && sum.parts.every(big.isZero);
  return {
    nodes: listed(rule.nodes),
    weights: listed(rule.weights),
    ...(task.scaled && unrounded && { scaledWeights: listed(scaledWeights(frame, unrounded)) }),
    ...(sum && { value: output.value(sum.parts, 'the value') }),
    ...(constant && output.holds(constant) && { errorConstant: output.number(constant, 'the error constant') }),
    ...(task.poles && { m: 0 }),
    ...output.accuracy({
      // Rounding to a double adds its own error to the bound.
      bits: -Math.log2(2 ** -Math.min(bits, rule.bits) + 2 ** -DOUBLE_BITS),
      reason: SHORT_SUM,
      zeroWithin: vanished ? sum.error : undefined,
    }),
  };
}
