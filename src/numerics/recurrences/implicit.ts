/** Measures that are given by their moments or by their recurrence. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { TooFewBits } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { type Expr, ONE, dyadic, whole } from '../formula/expression';
import { realAt, scaleBits } from '../formula/values';
import type { Existence, Implicit, Interval, KnownRecurrence } from '../measures/measure';
import { roughZeros } from './gauss';
import { MomentSolver, type Moments } from './moments';

/** Numbers from k = 0 on: a formula in k, or a list. */
export class Terms {
  private known: { bits: number; values: BigFloat[] } = { bits: 0, values: [] };

  constructor(
    private readonly source: Expr | Expr[],
    readonly field: string,
  ) {}

  get length(): number {
    return Array.isArray(this.source) ? this.source.length : Infinity;
  }

  /** How many bits the given constants span. */
  get scale(): number {
    return [this.source].flat().reduce((most, x) => Math.max(most, scaleBits(x)), 0);
  }

  /** The first `count`, or as many as there are. */
  values(count: number, bits: number): BigFloat[] {
    if (bits > this.known.bits) this.known = { bits, values: [] };
    const { source, field, known } = this;
    for (let k = known.values.length; k < Math.min(count, this.length); k++) {
      const [x, place] = Array.isArray(source) ? [source[k], `${field}.${k}`] : [source, field];
      known.values.push(realAt(x, whole(k), known.bits, place, 'k'));
    }
    return known.values.slice(0, count).map((x) => big.round(x, bits));
  }
}

/** The support's hull is estimated from the zeros of the polynomial of at most this degree. */
const HULL_DEGREE = 24;

function hullOfZeros(known: KnownRecurrence): Interval[] {
  const moments = Math.min(2 * HULL_DEGREE, known.existence?.(2 * HULL_DEGREE, 64).moments ?? Infinity);
  if (moments < 2) return [];
  try {
    const zeros = roughZeros(known.coefficients(moments - (moments % 2), 64), 64);
    const [from, to] = [zeros[0], zeros[zeros.length - 1]].map(({ x }) => dyadic(big.round(x, 53)));
    return [{ from, to }];
  } catch (error) {
    if (error instanceof TooFewBits) return [];
    throw error;
  }
}

export function implicitOf(known: KnownRecurrence, signed: boolean, field: string): Implicit {
  let intervals: Interval[] | undefined;
  return { kind: 'implicit', known, times: ONE, signed, intervals: () => (intervals ??= hullOfZeros(known)), field };
}

export function knownByMoments(moments: Moments, solver = new MomentSolver(moments)): KnownRecurrence {
  const kind = moments.basis ? 'modified moments' : 'moments';
  return {
    description: `The recurrence comes from the ${kind}, by Chebyshev's algorithm with as many digits as they need.`,
    symmetric: false,
    coefficients: (count, bits) => solver.coefficients(count, bits),
    existence: (wanted, bits) => solver.existence(wanted, bits),
    fromMoments: {
      method: moments.basis ? 'modified-chebyshev' : 'chebyshev',
      run: (a, count) => solver.run(a, count),
    },
  };
}

export function knownByCoefficients(alpha: Terms, beta: Terms, signed: boolean): KnownRecurrence {
  const existence = (wanted: number, bits: number): Existence => {
    const betas = beta.values(Math.ceil(wanted / 2), bits);
    const bad = betas.findIndex(({ sign }) => sign === 0 || (sign < 0 && !signed));
    const moments = Math.min(2 * alpha.length + 1, 2 * beta.length, bad < 0 ? Infinity : 2 * bad);
    const n = Math.floor(moments / 2);
    const most = n > 0 ? `n can be at most ${n}` : 'not even n = 1 is possible';
    return {
      moments,
      refuse: () => {
        if (n !== bad)
          refuse('too-few-moments', `Only ${n} pair${n === 1 ? '' : 's'} of coefficients are given, so ${most}.`, 'n');
        const cause =
          betas[n].sign < 0
            ? 'negative, which no positive measure has'
            : n > 0
              ? 'zero'
              : 'the total mass, and is zero';
        refuse(
          betas[n].sign < 0 ? 'impossible-moments' : 'too-few-points',
          `beta[${n}] is ${cause}, so ${most}.`,
          beta.field,
        );
      },
    };
  };
  return {
    description: 'The measure is given by its recurrence.',
    symmetric: false,
    coefficients: (moments, bits) => ({
      alpha: alpha.values(Math.floor(moments / 2), bits),
      beta: beta.values(Math.ceil(moments / 2), bits),
    }),
    existence,
  };
}
