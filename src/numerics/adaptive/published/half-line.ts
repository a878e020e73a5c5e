/** The substitution of QUADPACK's QAGI, which takes a half line to a range of length 1 with infinity at t = 0. */
import type { RealFunction } from '../../formula/doubles';
import type { Visit } from '../trace';
import type { Extent } from './trouble';

export interface Substitution extends Extent {
  /** From t to the user's variable; increasing. */
  place: RealFunction;
  /** f dx/dt, as a function of t. */
  integrand(f: RealFunction): RealFunction;
  /** A panel in the user's variable, with the values of f itself. */
  restore(visit: Visit): Visit;
}

export function unchanged({ from, to }: Extent): Substitution {
  return { from, to, place: (t) => t, integrand: (f) => f, restore: (visit) => visit };
}

/** x = end ± (1 - |t|)/|t|. The integrand has no value of its own at t = 0, and is given `atInfinity`. */
export function halfLine({ from, to }: Extent, atInfinity: number): Substitution {
  const upwards = to === Infinity;
  const place: RealFunction = (t) => {
    const reach = (1 - Math.abs(t)) / Math.abs(t);
    return upwards ? from + reach : to - reach;
  };
  return {
    from: upwards ? -1 : 0,
    to: upwards ? 0 : 1,
    place,
    integrand: (f) => (t) => (Number.isFinite(place(t)) ? f(place(t)) / t / t : atInfinity),
    restore: (visit) => {
      const kept = Array.from(visit.points, (t, k) => ({ x: place(t), y: visit.values[k] * t * t })).filter(({ x }) =>
        Number.isFinite(x),
      );
      const [points, values] = [kept.map(({ x }) => x), kept.map(({ y }) => y)];
      const interpolant = (x: number): number => {
        const t = upwards ? -1 / (1 + x - from) : 1 / (1 + to - x);
        return (visit.interpolant?.(t) ?? NaN) * t * t;
      };
      return { ...visit, from: place(visit.from), to: place(visit.to), points, values, interpolant };
    },
  };
}
