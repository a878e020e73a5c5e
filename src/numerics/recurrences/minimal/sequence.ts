/** The recurrence y[k+1] + a[k] y[k] + b[k] y[k-1] = 0, for k = 1, 2, ..., and the formulas in k that give it. */
import * as big from '../../arithmetic/bigfloat';
import type { ComplexFloat } from '../../arithmetic/complex-float';
import { atField, refuse } from '../../failure';
import { evaluate, isFinite } from '../../formula/evaluate';
import { type Expr, varyingParts, whole } from '../../formula/expression';
import { evaluateAt, finite } from '../../formula/values';

/** So many terms are kept, with so many bits to spare that a second run finds them. */
const KEPT = { indices: 200_000, spareBits: 48 };

export class Sequence {
  private readonly known = new Map<number, { bits: number; value: ComplexFloat }>();
  /** A formula that jumps needs k/3 exactly. Any other is quicker in floats. */
  private readonly jumps: boolean;

  /** @param subject How a message names it. */
  constructor(
    readonly formula: Expr,
    readonly field: string,
    private readonly subject = field,
  ) {
    this.jumps = [...varyingParts(formula)].some(
      (part) => part.kind === 'cases' || (part.kind === 'call' && ['floor', 'sign'].includes(part.name)),
    );
  }

  /** Right to at least `bits`. A term without a finite value is refused. */
  at(k: number, bits: number): ComplexFloat {
    const index = this.formula.varies ? k : 0;
    const known = this.known.get(index);
    if (known && known.bits >= bits) return known.value;
    const demand = { bits: bits + KEPT.spareBits };
    const quick = this.jumps ? undefined : evaluate(this.formula, { offset: big.fromNumber(k) }, demand);
    const ball = quick?.accurate && isFinite(quick) ? quick : evaluateAt(this.formula, whole(k), demand);
    const value = atField(this.field, () =>
      finite(ball, () => (this.formula.varies ? `At k = ${k}, ${this.subject}` : this.subject)),
    );
    if (vanishes(value) && !ball.settled && ball.re.radius > -Infinity)
      refuse('out-of-range', `At k = ${k}, ${this.subject} is too small even for numbers of any length.`, this.field);
    if (known || this.known.size < KEPT.indices) this.known.set(index, { ...demand, value });
    return value;
  }
}

export interface ThreeTerm {
  a: Sequence;
  b: Sequence;
  /** y[0] to y[n] are wanted. */
  n: number;
  /** The sum of weights[k] y[k] from k = 0 is `total`. Without weights, y[0] is. */
  weights?: Sequence;
  total: Sequence;
}

export const vanishes = ({ re, im }: ComplexFloat): boolean => re === big.ZERO && im === big.ZERO;

/** log2 |z|, within 1. */
export const magnitudeOf = ({ re, im }: ComplexFloat): number => Math.max(big.magnitude(re), big.magnitude(im));
