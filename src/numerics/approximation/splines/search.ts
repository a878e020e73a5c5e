/** Finds the splines of a function on a rung of the precision ladder, or makes sure that there are none. */
import * as big from '../../arithmetic/bigfloat';
import { type Rung, TooFewBits } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { type Expr, difference } from '../../formula/expression';
import { realValue, scaleBits } from '../../formula/values';
import { finiteEnd } from '../../measures/support';
import { jetAt } from '../jet';
import { TWIN_GUARD, type Twin, Twins } from '../twins';
import { Moments } from './moments';
import { type Absence, type Setting, type Spline, splineOf } from './spline';

export interface SplineProblem {
  f: Expr;
  /** The ends, with any break points between them. The left one is finite. */
  on: Expr[];
  degree: number;
  /** On an interval: whether the polynomial part matches the derivatives at the right end, or more moments. */
  matchesEnd: boolean;
}

/** Ordinary moments lose about so many bits for each knot, and for each degree of the spline. */
const LOSS_PER_KNOT = 6;
const LOSS_PER_DEGREE = 8;

function refuseDoubt({ role }: Rung): never {
  if (role === 'pinned')
    refuse('breakdown', 'The computation broke down at this precision: rounding hides the knots.', 'workingDigits');
  const message = 'The moments cannot be had to enough digits to tell whether this spline exists. Take a smaller n.';
  refuse('ill-conditioned', message, 'n');
}

export class SplineSearch {
  /** Absent on the half line. */
  readonly length?: Expr;
  /** The bits that the most knots are expected to lose. */
  readonly loss: number;
  /** How many bits the constants of the problem span. */
  readonly scale: number;
  private readonly moments: Moments;
  private last?: { key: string; f: Twins; setting: Setting; found: Map<number, Spline | Absence> };
  /** For each n: where noise stopped it before, and at which goal that was first seen. */
  private readonly stops = new Map<number, { stage: string; goal: number }>();

  /** @param onFewMoments Is told the n that the moments allow, before a larger one is refused. */
  constructor(
    readonly problem: SplineProblem,
    most: number,
    onFewMoments?: (n: number) => void,
  ) {
    const { f, on, degree, matchesEnd } = problem;
    const right = finiteEnd(on[on.length - 1]);
    const extra = right && !matchesEnd ? degree + 1 : 0;
    this.length = right && difference(right, on[0]);
    this.loss = LOSS_PER_KNOT * most + LOSS_PER_DEGREE * (degree + 1);
    this.scale = Math.max(scaleBits(f), ...on.map(scaleBits));
    this.moments = new Moments(f, on, 2 * most + extra, (count) => {
      onFewMoments?.(count >> 1);
      return count >> 1;
    });
  }

  private prepared(rung: Rung): NonNullable<SplineSearch['last']> {
    const { length, problem } = this;
    const { f: formula, on, degree } = problem;
    const pinned = rung.role === 'pinned';
    const key = [rung.goal, pinned].join();
    if (this.last?.key === key) return this.last;
    const f = new Twins(pinned ? rung.arithmetic.bits : rung.goal + TWIN_GUARD / 2);
    const endAt = (to: Expr): Twin[] => {
      const [rough, best] = [0, TWIN_GUARD].map((more) =>
        jetAt(formula, to, degree, { from: on[0], to }, f.bits + more, 'f'),
      );
      return best.map((x, r) => [rough[r], x]);
    };
    const setting: Setting = {
      degree,
      end: length && problem.matchesEnd ? endAt(on[on.length - 1]) : undefined,
      moments: this.moments.at(rung).map((twin) => (pinned ? f.of(() => twin[1]) : twin)),
      length: length && f.of((bits) => realValue(length, bits)),
    };
    return (this.last = { key, f, setting, found: new Map() });
  }

  /**
   * The spline with n knots, or why there is none; nothing while that is in doubt. A number that is noise is taken for
   * zero when it stays noise with twice the bits, and those reach well below the problem's constants.
   */
  attempt(n: number, rung: Rung): Spline | Absence | undefined {
    const { f, setting, found } = this.prepared(rung);
    const outcome = found.get(n) ?? splineOf(f, setting, n);
    found.set(n, outcome);
    if (!('reason' in outcome) || outcome.stage === undefined) return outcome;
    const known = this.stops.get(n);
    const stop = known?.stage === outcome.stage ? known : { stage: outcome.stage, goal: rung.goal };
    this.stops.set(n, stop);
    return rung.goal >= 2 * stop.goal && rung.goal - stop.goal > 4 * this.scale ? outcome : undefined;
  }

  /** Asks the ladder for more bits if any is in doubt. */
  outcomes(sizes: number[], rung: Rung): (Spline | Absence)[] {
    const all = sizes.map((n) => this.attempt(n, rung));
    return all.map((outcome) => {
      if (!outcome) throw new TooFewBits(() => refuseDoubt(rung));
      return outcome;
    });
  }
}

/** One twin of each number: the better for the best run, and otherwise the rougher. */
export function onRung({ knots, coefficients, polynomial }: Spline, { role }: Rung): Spline<big.BigFloat> {
  const side = (list: Twin[]): big.BigFloat[] => list.map((twin) => twin[role === 'best' ? 1 : 0]);
  return { knots: side(knots), coefficients: side(coefficients), polynomial: side(polynomial) };
}
