/** The task `evaluate`: the value of a formula. */
import { Balls, EXACT_ZERO } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { ComplexBalls } from '../arithmetic/complex-ball';
import { type Quantity, type Rung, climb, largest } from '../arithmetic/ladder';
import { atField, refuse } from '../failure';
import { evaluate, interpret, isFinite } from '../formula/evaluate';
import type { Expr } from '../formula/expression';
import { finite } from '../formula/values';
import { warn } from '../job';
import type { EvaluateTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { expression } from './schemas';

/** Whether `x` has a part that is beyond all floats, though its own parts are not. Dividing by it gives no true zero. */
function leavesRange(x: Expr): boolean {
  const isExtreme = (part: Expr): boolean => {
    const value = evaluate(part, undefined, { bits: 8 });
    return !isFinite(value) || (value.re.mid === big.ZERO && value.re !== EXACT_ZERO);
  };
  return x.args.some(leavesRange) || (x.args.length > 0 && isExtreme(x) && !x.args.some(isExtreme));
}

function valueOf(x: Expr, { arithmetic: { bits }, role }: Rung): Quantity {
  if (role === 'pinned') {
    const c = new ComplexBalls(new Balls(bits));
    const { re, im } = interpret(x, c, c.zero);
    return { values: [re, im].map(({ mid }) => big.round(mid, bits)) };
  }
  const value = evaluate(x, undefined, { bits, componentwise: true });
  const { re, im } = finite(value, () => 'The formula');
  if (re === big.ZERO && im === big.ZERO && value.re !== EXACT_ZERO && leavesRange(x)) {
    refuse('out-of-range', 'The value is too small even for numbers of any length.');
  }
  if (value.settled && largest([re, im]) === -Infinity) {
    warn('cancelled-to-zero', 'The value cancels to nothing at every precision tried, and is given as 0.');
  }
  return { values: [re, im], scale: largest([re, im]) };
}

export const evaluateTask = handler<EvaluateTask>({ expression }, (task, scope) => {
  const x = scope.read(task.expression, 'none', 'expression');
  const output = new Output(task);
  const climbed = atField('expression', () => climb(output.aim(), (rung) => ({ value: valueOf(x, rung) })));
  return {
    value: output.value(climbed.result.value.values, 'the value'),
    ...output.accuracy(climbed),
  };
});
