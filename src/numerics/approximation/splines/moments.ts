/** The moments of a function about the left end of its range. */
import * as big from '../../arithmetic/bigfloat';
import type { Quantity, Rung } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { type Expr, ONE } from '../../formula/expression';
import { realValue } from '../../formula/values';
import type { Density, Discrete } from '../../measures/measure';
import { momentsOf } from '../../recurrences/chebyshev';
import { TWIN_GUARD, type Twin } from '../twins';
import { Weighted } from '../weighted';

/** Irrational, so that the errors which are planted follow no pattern that a cancellation could share. */
const SCATTER = Math.SQRT2;

function sumsAbout(origin: Expr, count: number, { points, masses }: Discrete, bits: number): Quantity[] {
  const start = realValue(
    origin,
    points.reduce((most, x) => Math.max(most, x.length), bits),
  );
  const shifted = points.map((x) => big.sub(x, start, bits));
  const sizes = momentsOf({ points: shifted, masses: masses.map(big.abs) }, count, 24, false);
  const values = momentsOf({ points: shifted, masses }, count, bits, false);
  return values.map((value, j) => ({ values: [value], scale: big.log2Of(sizes[j]) }));
}

export class Moments {
  private readonly weighted: Weighted;

  /**
   * @param on The ends, with any break points between them.
   * @param most The n that so many moments would allow, for a message.
   */
  constructor(
    f: Expr,
    private readonly on: Expr[],
    private readonly count: number,
    most: (count: number) => number,
  ) {
    const range: Density = { kind: 'density', weight: ONE, on, signed: true, subject: 'integrand', field: 'f' };
    this.weighted = new Weighted([range], f, count - 1, 'f', (existing, { where }) => {
      const n = most(existing);
      const consequence = n > 0 ? `n can be at most ${n}` : 'not even n = 1 is possible';
      const exist = existing === 1 ? 'only 1 moment exists' : `only ${existing} moments exist`;
      refuse(
        'too-few-moments',
        `The formula falls so slowly ${where} that ${exist}, and ${consequence}.`,
        n > 0 ? 'n' : 'f',
      );
    });
  }

  /**
   * The rough twin of each is off by as much as the moment may be, so that the twins of whatever is made from them
   * show how that error grows.
   */
  at({ goal, fellShort }: Rung): Twin[] {
    const sums = (discrete: Discrete, bits: number): Quantity[] => sumsAbout(this.on[0], this.count, discrete, bits);
    const { rough, best, shortfall } = this.weighted.refined(goal, sums);
    if (shortfall) fellShort({ ...shortfall, doubt: 0 });
    const right = Math.min(goal, shortfall?.bits ?? Infinity);
    return best.result.map(({ values: [moment], scale = 0 }, j): Twin => {
      const share = big.fromNumber((1 + (((j + 1) ** 2 * SCATTER) % 1)) * (j % 3 === 0 ? -1 : 1));
      const error = scale > -Infinity ? big.scale(share, Math.ceil(scale - right)) : big.ZERO;
      return [big.add(rough.result[j].values[0], error, goal + TWIN_GUARD), moment];
    });
  }
}
