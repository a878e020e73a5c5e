/**
 * The Gauss, Radau and Lobatto rules of n free nodes, from the start of a Jacobi matrix. A fixed node is made an
 * eigenvalue by changing the last alpha, and two by changing the last beta as well.
 *
 * @see Gautschi 2006, sections 11 and 17.
 */
import type { Arithmetic } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { type Rung, TooFewBits } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import type { Expr } from '../../formula/expression';
import { realValue } from '../../formula/values';
import type { Recurrence } from '../../measures/measure';
import { gaussRule } from '../../recurrences/gauss';
import type { FixedNode, Rule } from '../../rules/rule';

export type EndName = 'a' | 'b';

export interface RuleForm {
  /** The ends that are nodes. */
  fixed: EndName[];
  /** The Lanczos steps that it needs beyond n. */
  extraSteps: number;
  /** The value less the rule's sum is this sign times a positive multiple of a derivative of f, of order 2n + `fixed`. */
  sign: 1 | -1;
}

export const RULE_FORMS = {
  gauss: { fixed: [], extraSteps: 0, sign: 1 },
  'radau-a': { fixed: ['a'], extraSteps: 0, sign: 1 },
  'radau-b': { fixed: ['b'], extraSteps: 0, sign: -1 },
  lobatto: { fixed: ['a', 'b'], extraSteps: 1, sign: -1 },
} satisfies Record<string, RuleForm>;

function noRule(): never {
  refuse('no-rule', 'This rule does not exist, as a fixed node lies within the spectrum.');
}

/** p[n](t) and p[n-1](t). */
function lastValues<T>(r: Arithmetic<T>, { alpha, beta }: Recurrence, n: number, t: T): [T, T] {
  let [value, last] = [r.one, r.zero];
  for (let k = 0; k < n; k++)
    [value, last] = [r.sub(r.mul(r.sub(t, r.from(alpha[k])), value), r.mul(r.from(beta[k]), last)), value];
  return [value, last];
}

/** The alpha and beta to follow the first `size`, so that the next polynomial vanishes at the fixed nodes. */
function closing<T>(r: Arithmetic<T>, recurrence: Recurrence, size: number, ends: Expr[]): [BigFloat, BigFloat] {
  const [a, b] = ends.map((end) => r.from(realValue(end, r.bits)));
  const [p, q] = lastValues(r, recurrence, size, a);
  const divided = (x: T, y: T): T => {
    if (r.sign(y) === 0) throw new TooFewBits(noRule, true);
    return r.div(x, y);
  };
  if (b === undefined) {
    const beta = recurrence.beta[size];
    return [r.toBig(r.sub(a, divided(r.mul(r.from(beta), q), p))), beta];
  }
  const [P, Q] = lastValues(r, recurrence, size, b);
  const [left, right] = [r.mul(p, Q), r.mul(P, q)];
  const determinant = r.sub(left, right);
  const alpha = divided(r.sub(r.mul(a, left), r.mul(b, right)), determinant);
  return [r.toBig(alpha), r.toBig(divided(r.mul(r.sub(b, a), r.mul(p, P)), determinant))];
}

/** The rule that extends the first `size` rows of the Jacobi matrix by one, to have `ends` among its nodes. */
export function ruleWith(recurrence: Recurrence, size: number, ends: FixedNode[], { arithmetic }: Rung): Rule {
  if (recurrence.alpha.length < size)
    throw new TooFewBits(() => refuse('breakdown', 'The Lanczos process broke down at this precision.'));
  const [alpha, beta] = [recurrence.alpha.slice(0, size), recurrence.beta.slice(0, size)];
  if (ends.length === 0) return gaussRule(arithmetic, { alpha, beta });
  const [lastAlpha, lastBeta] = closing(
    arithmetic,
    recurrence,
    size,
    ends.map(({ place }) => place),
  );
  if (lastBeta.sign <= 0) throw new TooFewBits(noRule, true);
  const rule = gaussRule(arithmetic, { alpha: [...alpha, lastAlpha], beta: [...beta, lastBeta] });
  const nearest = ({ place }: FixedNode): number => {
    const x = realValue(place, arithmetic.bits);
    const distances = rule.points.map((node) => big.log2Of(big.sub(node, x, 16)));
    return distances.indexOf(Math.min(...distances));
  };
  return { ...rule, fixed: new Map(ends.map((end) => [nearest(end), end])) };
}
