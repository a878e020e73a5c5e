/**
 * The precision ladder, where every `correctDigits` comes from.
 *
 * A computation is run twice: roughly, and then with more bits and a finer discretization. The second result is
 * returned, and credited only with the digits on which the two agree. If those are too few, both runs are raised.
 */
import { refuse } from '../failure';
import { canAfford, spentSoFar, warn } from '../job';
import { type Arithmetic, bigFloats, doubles } from './arithmetic';
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import { BITS_PER_DIGIT } from './decimal';

/** What one run is to do. */
export interface Rung {
  /** The bits to which discretizations must converge and tails be negligible. The two runs share it. */
  readonly goal: number;
  readonly arithmetic: Arithmetic<unknown>;
  /** The `rough` run takes the coarser discretization. A `pinned` one may not leave its arithmetic. */
  readonly role: 'rough' | 'best' | 'pinned';
  /** Reports that a discretization was given up short of the goal. */
  fellShort(shortfall: Shortfall): void;
}

export interface Shortfall {
  /** The most bits that can be claimed. */
  bits: number;
  /** By how many bits the agreement of the last two discretizations overstates their accuracy. */
  doubt: number;
  reason: string;
}

/** Numbers whose errors are measured alike. */
export interface Quantity {
  values: BigFloat[];
  /** log2 of the size that errors are measured against; by default each number's own. */
  scale?: number;
  /** For a sum: log2 of the size of its terms, and how many bits below that it may hide something. */
  terms?: {
    size: number;
    depth: number;
    /** A zero here is to be expected, and needs no warning. */
    expected?: boolean;
  };
}

export type Quantities = Record<string, Quantity | undefined>;

export interface Climbed<Q> {
  result: Q;
  /** The right bits of the least accurate number. */
  bits: number;
  /** Why they are fewer than asked. */
  reason?: string;
  /** log2 of a bound on a sum that cancelled to nothing, and was set to zero. */
  zeroWithin?: number;
}

export interface Aim {
  bits: number;
  /** Bits that the computation is expected to lose. */
  loss?: number;
  /** A sum that cancels to nothing is followed to at least so many bits, if that takes little work. */
  pursuit?: number;
  workingDigits?: number | 'double';
}

/** Thrown by a run that cannot go on with so few bits. `failure` is thrown in turn if more bits never help. */
export class TooFewBits extends Error {
  /** @param likelyReal The failure is probably the truth, so one more rung is enough to confirm it. */
  constructor(
    readonly failure: () => never,
    readonly likelyReal = false,
  ) {
    super('too few bits');
  }
}

/** The bits that each of the two runs has beyond the goal. */
export const ROUGH_GUARD = 12;
export const BEST_GUARD = 36;
/** Agreement below this many bits is chance, and says nothing of how many are missing. */
const NOISE = 4;
/** Work, in microseconds, beyond which a sum that still cancels to nothing is not pursued. */
const PATIENCE = 2e6;
const MOST_BITS = 60_000;

/** log2 of the largest modulus, rounded down: a `scale` for a quantity. */
export const largest = (values: BigFloat[]): number =>
  values.reduce((most, x) => Math.max(most, big.magnitude(x) - 1), -Infinity);

/** The leading bits in which each number of `rough` agrees with `best`. */
export function agreements(rough: BigFloat[], { values, scale }: Quantity): number[] {
  return values.map((x, k) => {
    const gap = big.log2Of(big.sub(x, rough[k] ?? big.NAN, 16));
    const bits = gap === -Infinity ? Infinity : (scale ?? big.log2Of(x)) - gap;
    return bits > 0 ? bits : 0;
  });
}

export function agreement(rough: Quantities, best: Quantities): number {
  let least = Infinity;
  for (const [name, quantity] of Object.entries(best)) {
    if (quantity) least = agreements(rough[name]?.values ?? [], quantity).reduce((a, b) => Math.min(a, b), least);
  }
  return least;
}

/** Two runs can round a cancelling sum to the same wrong value, such as 0; its terms say how much can be right. */
function survivingBits({ values, terms }: Quantity, goal: number): number {
  return terms && terms.size > -Infinity ? goal + ROUGH_GUARD - (terms.size - largest(values)) : Infinity;
}

/** Where errors are measured against a common scale, a number that is all noise is more likely zero. */
function clearNoise(rough: Quantities, best: Quantities, bits: number): void {
  for (const [name, quantity] of Object.entries(best)) {
    if (quantity?.scale === undefined) continue;
    const { values, scale } = quantity;
    const own = agreements(rough[name]?.values ?? [], { values });
    // What is left of a cancellation has few bits, and two runs can agree on those by chance.
    const isNoise = (x: BigFloat, k: number): boolean =>
      own[k] < 2 * NOISE || big.compare(big.round(x, 3 * NOISE), x) === 0;
    quantity.values = values.map((x, k) => (big.magnitude(x) < scale - bits && isNoise(x, k) ? big.ZERO : x));
  }
}

export function rungAt(goal: number, role: 'rough' | 'best', fellShort: Rung['fellShort'] = () => undefined): Rung {
  return { goal, role, fellShort, arithmetic: bigFloats(goal + (role === 'rough' ? ROUGH_GUARD : BEST_GUARD)) };
}

function climbFreely<Q extends Quantities>(aim: Aim, run: (rung: Rung) => Q): Climbed<Q> {
  const shortfalls: Shortfall[] = [];
  let goal = Math.ceil(aim.bits + 4 + (aim.loss ?? 0));
  for (;;) {
    const before = spentSoFar();
    const canRaise = (to: number): boolean => to <= MOST_BITS && canAfford((spentSoFar() - before) * (to / goal) ** 3);
    let rough: Q, result: Q;
    try {
      [rough, result] = (['rough', 'best'] as const).map((role) => run(rungAt(goal, role, (s) => shortfalls.push(s))));
    } catch (error) {
      if (!(error instanceof TooFewBits)) throw error;
      if (
        goal > (error.likelyReal ? 2 * aim.bits : 8 * aim.bits + 1000) ||
        shortfalls.length > 0 ||
        !canRaise(2 * goal)
      )
        error.failure();
      goal *= 2;
      continue;
    }

    // A sum that cancelled to nothing is pursued with more bits. Past that it is zero, and is not judged.
    const sums = Object.values(result).filter((quantity) => quantity?.terms !== undefined) as Required<Quantity>[];
    const vanished = sums.filter((sum) => survivingBits(sum, goal) < ROUGH_GUARD + NOISE);
    const depth = Math.max(0, ...vanished.map(({ terms }) => terms.depth));
    const farEnough = Math.max(2 * aim.bits + 100 + depth, aim.pursuit ?? 0);
    const pursued = goal < farEnough && spentSoFar() < PATIENCE && shortfalls.length === 0;
    const zeros: Quantity[] = pursued ? [] : vanished;
    const judged = Object.entries(result).filter(([, quantity]) => quantity && !zeros.includes(quantity));
    let bits = agreement(rough, Object.fromEntries(judged));
    for (const sum of sums) if (!zeros.includes(sum)) bits = Math.min(bits, survivingBits(sum, goal));
    for (const { bits: most, doubt } of shortfalls) bits = Math.min(most, bits - doubt);

    const raised = Math.ceil(bits < NOISE || vanished.length > 0 ? 2 * goal : goal + aim.bits - bits + 16);
    const lost = bits < NOISE && vanished.length === 0 && shortfalls.length === 0;
    const hopeless = lost && goal > 4 * aim.bits && spentSoFar() > 5 * PATIENCE;
    if (bits < aim.bits && shortfalls.length === 0 && canRaise(raised) && !hopeless) {
      goal = raised;
      continue;
    }
    if (lost) {
      const digits = Math.floor(goal / BITS_PER_DIGIT);
      refuse(
        'unsettled',
        `The result does not settle, even with ${digits} working digits. A pole or a jump of the integrand at a node does that.`,
      );
    }
    clearNoise(rough, result, aim.bits);
    const reason = shortfalls[0]?.reason ?? 'the problem is too ill-conditioned for the work allowed';
    if (zeros.length === 0) return { result, bits: Math.max(0, bits), reason };
    for (const zero of zeros) zero.values = zero.values.map(() => big.ZERO);
    const sizes = vanished.flatMap(({ terms }) => (terms.expected ? [] : [terms.size - goal + NOISE]));
    const zeroWithin = sizes.length > 0 ? Math.max(...sizes) : undefined;
    // Something may hide below what was reached, and then not even the first digit is right.
    if (goal < depth + aim.bits) return { result, bits: 0, reason: 'the sum cancels', zeroWithin };
    return { result, bits: Math.max(0, bits), reason, zeroWithin };
  }
}

export function pinnedRung(workingDigits: number | 'double'): Rung {
  const arithmetic = workingDigits === 'double' ? doubles : bigFloats(Math.ceil(workingDigits * BITS_PER_DIGIT));
  return { goal: Math.max(arithmetic.bits, 53) + 8, role: 'pinned', arithmetic, fellShort: () => undefined };
}

/** With pinned working digits, the pinned run is returned, and judged against a free one. */
export function climb<Q extends Quantities>(aim: Aim, run: (rung: Rung) => Q): Climbed<Q> {
  const trusted = climbFreely(aim, run);
  if (aim.workingDigits === undefined) return trusted;
  try {
    const result = run(pinnedRung(aim.workingDigits));
    const bits = agreement(result, trusted.result);
    return bits < trusted.bits ? { result, bits, reason: 'the working precision is pinned' } : { ...trusted, result };
  } catch (error) {
    if (!(error instanceof TooFewBits)) throw error;
    // The free run has shown that the result exists, so only the precision can be to blame.
    if (error.likelyReal)
      refuse(
        'breakdown',
        'The computation broke down at this precision: rounding made some nodes complex.',
        'workingDigits',
      );
    return error.failure();
  }
}

/** @param within See `Climbed.zeroWithin`. */
export function warnOfZero(within: number): void {
  warn(
    'cancelled-to-zero',
    `A number cancels to less than 1e${Math.ceil(within / BITS_PER_DIGIT)}, and is given as 0.`,
  );
}
