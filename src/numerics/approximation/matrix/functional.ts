/** u' f(A) u as the integral of f against the spectral measure of A and u, and its Gauss-type sums. */
import * as big from '../../arithmetic/bigfloat';
import { brief } from '../../arithmetic/decimal';
import { type Quantity, type Rung, rungAt } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import type { Expr } from '../../formula/expression';
import { realValue, scaleBits } from '../../formula/values';
import type { Recurrence } from '../../measures/measure';
import { summation } from '../../rules/apply';
import type { FixedNode, Rule } from '../../rules/rule';
import { type Reach, ZERO_DEPTH, lanczos, reachOf } from './lanczos';
import type { SymmetricMatrix } from './matrix';
import { type EndName, type RuleForm, ruleWith } from './rules';
import type { End } from './spectrum';

/** Data of so many bits need no room beyond the ladder's own guard. */
const ORDINARY_SPAN = 24;

export class Functional {
  readonly reach: Reach;
  /** Bits to add to the working precision, so that the finest detail of the data is not rounded away in both runs. */
  readonly loss: number;
  private readonly recurrences = new Map<number, Recurrence>();
  /** The ends that are eigenvalues with a share in u, where the process was exhausted. */
  private readonly atoms: EndName[];
  private readonly apply: ReturnType<typeof summation>;

  /** @param steps The most Lanczos steps that will be needed. */
  constructor(
    private readonly matrix: SymmetricMatrix,
    private readonly u: Expr[],
    f: Expr,
    private readonly ends: Record<EndName, End>,
    steps: number,
  ) {
    this.reach = reachOf(matrix, u, Math.min(steps, matrix.order));
    const span = Math.max(matrix.span, ...[...u, ends.a.place, ends.b.place].map(scaleBits));
    this.loss = this.reach.loss + Math.max(0, span - ORDINARY_SPAN);
    this.apply = summation(f, 'f');
    this.atoms = this.findAtoms(rungAt(this.loss + ZERO_DEPTH, 'best'));
  }

  /** Whether that rule is the spectral measure itself, since the process has ended. */
  isExact({ fixed, extraSteps }: RuleForm, n: number): boolean {
    const { exhausted, steps } = this.reach;
    return exhausted && (n >= steps || (n + extraSteps >= steps && fixed.some((end) => this.atoms.includes(end))));
  }

  sum(form: RuleForm, n: number, rung: Rung): Quantity {
    if (this.isExact(form, n)) return this.value(rung);
    const ends = form.fixed.map((end) => this.fixedNode(end));
    return this.realSum(ruleWith(this.recurrence(rung), n + form.extraSteps, ends, rung), rung);
  }

  /** The functional itself. The process must have been exhausted. */
  value(rung: Rung): Quantity {
    const rule = ruleWith(this.recurrence(rung), this.reach.steps, [], rung);
    const places = { a: 0, b: rule.points.length - 1 };
    const fixed = new Map(this.atoms.map((end) => [places[end], this.fixedNode(end)]));
    // A lone node has no neighbour against which it could be seen to be 0.
    const lone = rule.points.length === 1 && this.isNear(rule.points[0], big.ZERO, rung);
    const points = rule.points.map((x, j) => {
      const place = fixed.get(j)?.place;
      return place ? realValue(place, rung.arithmetic.bits) : lone ? big.ZERO : x;
    });
    return this.realSum({ ...rule, fixed, points }, rung);
  }

  private findAtoms(rung: Rung): EndName[] {
    const touching = (['a', 'b'] as const).filter((end) => this.ends[end].standing === 'at');
    if (touching.length === 0 || !this.reach.exhausted || this.reach.steps === 0) return [];
    const { points } = ruleWith(this.recurrence(rung), this.reach.steps, [], rung);
    const outermost = { a: points[0], b: points[points.length - 1] };
    const { bits } = rung.arithmetic;
    return touching.filter((end) => this.isNear(outermost[end], realValue(this.ends[end].place, bits), rung));
  }

  private isNear(x: big.BigFloat, y: big.BigFloat, { goal }: Rung): boolean {
    return big.magnitude(big.sub(x, y, 8)) <= big.magnitude(this.matrix.norm) - goal + this.reach.loss;
  }

  private fixedNode(end: EndName): FixedNode {
    return { place: this.ends[end].place, inwards: end === 'a' ? 1 : -1 };
  }

  private recurrence({ arithmetic, role }: Rung): Recurrence {
    const key = role === 'pinned' ? 0 : arithmetic.bits;
    if (!this.recurrences.has(key))
      this.recurrences.set(key, lanczos(arithmetic, this.matrix, this.u, this.reach.steps));
    return this.recurrences.get(key) as Recurrence;
  }

  private realSum(rule: Rule, rung: Rung): Quantity {
    const sum = this.apply(rule, rung);
    if (sum.values[1] === big.ZERO) return sum;
    const [first, last] = [rule.points[0], rule.points[rule.points.length - 1]].map((x) => brief(x));
    refuse('not-real', `f is not real at ${first === last ? `t = ${first}` : `some t from ${first} to ${last}`}.`, 'f');
  }
}
