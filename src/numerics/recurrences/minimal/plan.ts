/** Finds the start index and the working precision that a minimal solution needs, or the reason why there are none. */
import * as big from '../../arithmetic/bigfloat';
import { floats } from '../../arithmetic/complex-float';
import { brief } from '../../arithmetic/decimal';
import type { Shortfall } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { scaleBits } from '../../formula/values';
import { cost } from '../../job';
import { LIMITS } from '../../limits';
import { type Outlook, stepsToGain } from './outlook';
import type { ThreeTerm } from './sequence';
import { type Start, type Sweep, sweep } from './sweep';
import { asymptoticTail, type Tail } from './tail';

/** Where the solutions need more steps than this to separate, an asymptotic start value is tried. */
const SLOW = 4096;
/** The first reach with such a value, and the last where the goal cannot be met anyway. */
const REACH = { withTail: 256, inVain: 2 ** 16 };
/** The most bits that may be lost, and the most work, in microseconds, of one sweep that makes up for them. */
const MOST_LOSS = { bits: 16_000, work: 3e6 };
/** With fewer right bits there is no telling convergence from chance. */
const LEAST_BITS = 10;
const WEIGHTS = 'normalize.weights';

export interface Plan {
  start: Start;
  /** A start that is better still, for a second run. */
  farther: Start;
  /** The working precision of the sweep. */
  bits: number;
  /** The index up to which no convergence can be trusted. */
  anchor: number;
  end?: number;
  sweep: Sweep;
  shortfall?: Shortfall;
}

const count = (k: number): string => (k < 1e7 ? k.toLocaleString('en') : brief(big.fromNumber(k), 2));

function refuseHopeless({ separation, diverges, turn }: Outlook): void {
  if (separation === 'none') {
    refuse(
      'no-minimal-solution',
      'There is no minimal solution: for large k no solution becomes small beside the others, as the characteristic roots have the same modulus. Forward recursion from two known values is stable there.',
      'a',
    );
  }
  if (diverges)
    refuse('divergent-sum', 'The normalizing sum diverges: its terms grow. Give y[0] or other weights.', WEIGHTS);
  if (turn > LIMITS.startIndex) {
    refuse(
      'limit',
      `Which solution is minimal is decided only near k = ${count(turn)}, and the start index can be at most ${count(LIMITS.startIndex)}.`,
      'a',
    );
  }
}

function refuseZeroSum(): never {
  refuse(
    'zero-sum',
    'With these weights the sum over the minimal solution cancels to nothing, so it cannot fix the scale. Give y[0] or other weights.',
    WEIGHTS,
  );
}

function shortfallOf({ separated, summed, cancellation }: Sweep, index: number, outlook: Outlook): Shortfall {
  const upTo = `up to k = ${count(index)}`;
  const bits = Math.min(separated, summed);
  const ofSum = summed < separated;
  if (bits >= LEAST_BITS) {
    const reason = ofSum ? 'the normalizing sum converges too slowly' : 'the solutions separate too slowly';
    return { bits, doubt: 0, reason: `${reason} (followed ${upTo})` };
  }
  if (ofSum && separated >= LEAST_BITS) {
    if (cancellation > 64) refuseZeroSum();
    refuse(
      'divergent-sum',
      `The normalizing sum does not settle ${upTo}: it diverges, or converges too slowly. Give y[0] or other weights.`,
      WEIGHTS,
    );
  }
  if (outlook.separation === 'irregular')
    refuse(
      'no-minimal-solution',
      `No minimal solution shows: ${upTo}, no solution becomes small beside the others.`,
      'a',
    );
  refuse(
    'slow-separation',
    `A minimal solution exists, but ${upTo} the others have not drawn away from it. Forward recursion from two known values loses little here.`,
    'a',
  );
}

/** Raises the start index and the precision in turn, until a sweep's own estimate of its errors meets the goal. */
function search(problem: ThreeTerm, outlook: Outlook, goal: number, pursuit: number): Plan {
  const { n, weights } = problem;
  const anchor = Math.max(n, outlook.turn);
  const steps = outlook.separation === 'irregular' ? 32 : stepsToGain(outlook, anchor, goal + 24);
  const tail: Tail | undefined = steps > SLOW ? asymptoticTail(problem, outlook, goal + 40) : undefined;
  let { end } = outlook;
  const startAt = (index: number): Start => {
    if (end && index >= end - 1) return { index: end - 1, tail: { ratio: floats(8).zero, bits: Infinity } };
    const value = tail?.(index);
    return { index, tail: value && value.bits > LEAST_BITS ? value : undefined };
  };

  const reachable = anchor + steps < LIMITS.startIndex;
  const most = reachable ? LIMITS.startIndex - anchor : REACH.inVain;
  let reach = tail ? REACH.withTail : Math.min(most, Math.ceil(1.1 * steps) + 16);
  // A series that is of no use yet is not worth a sweep.
  while (tail && reach < Math.min(steps, most) && (startAt(anchor + reach).tail?.bits ?? 0) < goal / 2) reach *= 2;
  reach = Math.min(reach, most);
  let [extra, before] = [32, -Infinity];
  for (;;) {
    const start = startAt(anchor + reach);
    const run = sweep(problem, start, { bits: goal + extra, anchor, pursuit });
    if (typeof run === 'number') {
      end = run;
      continue;
    }
    // A value that is all rounding here may be small or zero, and only a run of more bits than the pursuit can tell.
    if (run.deepest > goal && goal <= pursuit) return search(problem, outlook, pursuit + 16, pursuit);
    const loss = run.loss + run.cancellation;
    const gained = Math.min(run.separated, run.summed);
    const farther = (): Start => startAt(anchor + reach + 13 + (reach >> 2));
    // At best, each doubling of the reach gains twice as much as the last.
    const stalled = reach > Math.max(SLOW, 4 * anchor) && gained + (gained - before) * 2 * (most / reach - 1) < goal;
    const final = gained >= goal || reach >= most || (stalled && (reach > steps || !reachable));
    if (!final) [reach, before] = [Math.min(most, 2 * reach + 1), gained];
    if (loss > extra) {
      extra = Math.ceil(loss > goal + extra - 16 ? goal + 2 * extra : loss + 16);
      before = -Infinity;
      if (extra > MOST_LOSS.bits || (extra > 2 * pursuit && cost(10 * start.index, extra) > MOST_LOSS.work)) {
        if (run.cancellation > run.loss) refuseZeroSum();
        refuse(
          'ill-conditioned',
          'The minimal solution is too sensitive to the coefficients for the work allowed.',
          'a',
        );
      }
    } else if (final) {
      if (!weights && run.zeros.includes(0)) {
        refuse(
          'zero-first',
          'The minimal solution has y[0] = 0, so y[0] cannot fix its scale. Normalize by a sum; the weights k == 1 prescribe y[1].',
          'first',
        );
      }
      const shortfall = gained < goal ? shortfallOf(run, start.index, outlook) : undefined;
      return { start, farther: farther(), bits: goal + extra, anchor, end, sweep: run, shortfall };
    }
  }
}

export function planFor(problem: ThreeTerm, outlook: Outlook, goal: number): Plan {
  refuseHopeless(outlook);
  // Constants of many digits can bring a value that much nearer to zero.
  const scale = Math.max(scaleBits(problem.a.formula), scaleBits(problem.b.formula));
  return search(problem, outlook, goal, 2 * goal + 100 + 3 * scale);
}
