/** Why a routine stopped short of its tolerance, and the sentence that says so. */

export interface Extent {
  from: number;
  to: number;
}

/** `where` is empty, or such as " near 0.37". */
const REASONS = {
  undefined: (where) => `The integrand is undefined or not real${where}.`,
  infinite: (where) => `The integrand is infinite or too large${where}, and this method cannot leave that out.`,
  overflow: (where) => `The sums overflow the range of doubles${where}; the integral is too large, or diverges.`,
  divergent: (where) => `The integral seems to diverge${where}: the panels' integrals grow as they shrink.`,
  'divergent-extrapolation': (where) =>
    `The integral seems to diverge${where}, or converges very slowly: the extrapolated value is at odds with the panels.`,
  narrow: (where) => `The panels${where} became too narrow for doubles to divide; the integrand may be singular there.`,
  budget: (where) =>
    `The budget of evaluations ran out with the error largest${where}; the integrand may be singular or rough there, or the tolerance may be below its rounding errors.`,
  levels: () =>
    'The budget of evaluations ran out before the sums settled; the integrand may not be smooth inside the range, or may oscillate.',
  rounding: () =>
    'Rounding errors exceed the tolerance. Loosen it, or give an absolute tolerance if the integral is near 0.',
  stalled: (where) => `Dividing the panels${where} no longer lowers the error, because of rounding or a singularity.`,
  extrapolation: (where) => `The extrapolation stopped improving, with the error largest${where}.`,
  crowded: (where) => `The store of panels was full, and those that had to go, the worst${where}, hold too much error.`,
  end: (where) => `The terms do not die away${where} before the nodes run out; the integral may diverge there.`,
} satisfies Record<string, (where: string) => string>;

export type Cause = keyof typeof REASONS;

export interface Trouble extends Partial<Extent> {
  cause: Cause;
}

export const troubleIn = (cause: Cause, { from, to }: Extent): Trouble => ({ cause, from, to });

export const troubleWithValue = (value: number, x: number): Trouble =>
  troubleIn(Number.isNaN(value) ? 'undefined' : 'infinite', { from: x, to: x });

export const isDivergence = ({ cause }: Trouble): boolean =>
  cause === 'divergent' || cause === 'divergent-extrapolation';

/** More digits would not help anyone to find the place. */
const PLACE_DIGITS = 10;

/** The number with the fewest digits in [from, to]. */
function simplestIn(from: number, to: number): string {
  if (from === -Infinity || to === Infinity) return to === Infinity ? 'infinity' : '-infinity';
  if (from <= 0 && to >= 0) return '0';
  for (let digits = 1; ; digits++) {
    const x = Number((from / 2 + to / 2).toPrecision(digits));
    if ((from <= x && x <= to) || digits === PLACE_DIGITS) return String(x);
  }
}

export function reasonFor({ cause, from, to }: Trouble): string {
  return REASONS[cause](from === undefined || to === undefined ? '' : ` near ${simplestIn(from, to)}`);
}
