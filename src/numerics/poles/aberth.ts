/** All the roots of a polynomial at once, gathered into clusters that the precision cannot split. */
import { type Arithmetic, doubles } from '../arithmetic/arithmetic';
import { logAdd } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import { type Complex, ComplexField } from '../arithmetic/complex';
import { type ComplexFloat, floats, fromNear, gapBetween, sizeOf } from '../arithmetic/complex-float';
import { cost, spend } from '../job';

/** A disc that holds so many zeros, counted with their multiplicities. */
export interface Cluster {
  centre: ComplexFloat;
  /** log2 of the radius. */
  radius: number;
  count: number;
}

/** Simple roots need a dozen sweeps; at a multiple root a sweep gains a part of a bit. */
const SWEEPS_PER_BIT = 1;
/** Turns the starting points off the axes, on which a real polynomial would keep them. */
const STARTING_ANGLE = 0.7;

/** Points on the circles that the Newton polygon of the coefficients gives (Bini 1996). The constant must not be 0. */
export function startingPoints(coefficients: ComplexFloat[]): ComplexFloat[] {
  const sizes = coefficients.map(sizeOf);
  const points: ComplexFloat[] = [];
  for (let low = 0; low < sizes.length - 1; low = points.length) {
    const slope = (k: number): number => (sizes[k] - sizes[low]) / (k - low);
    let high = low + 1;
    for (let k = high; k < sizes.length; k++) if (slope(k) >= slope(high)) high = k;
    const radius = Number.isFinite(slope(high)) ? -slope(high) : sizes[high] - doubles.bits;
    for (let k = low; k < high; k++) {
      const angle = (2 * Math.PI * k) / (high - low) + STARTING_ANGLE * (low + 1);
      const direction = fromNear({ re: Math.cos(angle), im: Math.sin(angle) });
      points.push(floats(doubles.bits).scale(direction, big.fromLog2(radius)));
    }
  }
  return points;
}

/**
 * Improves all the roots by the iteration of Ehrlich (1967) and Aberth (1973), until the polynomial is at rounding
 * level at each. The discs are the inclusions of Braess and Hadeler (1973): k that overlap hold k roots.
 *
 * @param noise log2 of the relative error of the coefficients.
 */
export function improveRoots<T>(
  coefficients: ComplexFloat[],
  start: ComplexFloat[],
  arithmetic: Arithmetic<T>,
  noise = -arithmetic.bits,
): Cluster[] {
  const field = new ComplexField(arithmetic);
  const enter = ({ re, im }: ComplexFloat): Complex<T> => ({ re: arithmetic.from(re), im: arithmetic.from(im) });
  const leave = ({ re, im }: Complex<T>): ComplexFloat => ({ re: arithmetic.toBig(re), im: arithmetic.toBig(im) });
  const n = start.length;
  const [a, sizes, roots] = [coefficients.map(enter), coefficients.map(sizeOf), start.map(enter)];
  const residuals = new Array<number>(n).fill(Infinity);
  const settled = new Set<number>();
  for (let sweep = 0; sweep < SWEEPS_PER_BIT * arithmetic.bits && settled.size < n; sweep++) {
    for (const [j, z] of roots.entries()) {
      if (settled.has(j)) continue;
      spend(cost(60 * n, arithmetic.bits));
      const modulus = sizeOf(leave(z));
      let [value, slope, terms] = [a[n], field.zero, sizes[n]];
      for (let k = n - 1; k >= 0; k--) {
        slope = field.add(field.mul(slope, z), value);
        value = field.add(field.mul(value, z), a[k]);
        terms = logAdd(terms + modulus, sizes[k]);
      }
      const rounding = terms + noise + Math.log2(4 * n);
      residuals[j] = logAdd(sizeOf(leave(value)), rounding);
      if (!(sizeOf(leave(value)) > rounding)) {
        settled.add(j);
        continue;
      }
      let pull = field.div(slope, value);
      for (const [k, other] of roots.entries()) {
        if (k !== j) pull = field.sub(pull, field.div(field.one, field.sub(z, other)));
      }
      roots[j] = field.sub(z, field.div(field.one, pull));
    }
  }
  const centres = roots.map(leave);
  return centres.map((centre, j) => {
    const apart = centres.reduce((total, other, k) => (k === j ? total : total + gapBetween(centre, other)), 0);
    return { centre, radius: Math.log2(n) + residuals[j] - sizes[n] - apart, count: 1 };
  });
}

/** Joins the discs that overlap. */
export function gather(discs: Cluster[], bits: number): Cluster[] {
  let groups: Cluster[][] = [];
  for (const disc of discs) {
    const touches = (group: Cluster[]): boolean =>
      group.some(({ centre, radius }) => !(gapBetween(centre, disc.centre) > logAdd(radius, disc.radius)));
    groups = [...groups.filter((group) => !touches(group)), [disc, ...groups.filter(touches).flat()]];
  }
  const field = floats(bits);
  return groups.map((group) => {
    const total = group.reduce((sum, { centre }) => field.add(sum, centre), field.zero);
    const centre = field.div(total, field.fromNumber(group.length));
    const radius = Math.max(...group.map((disc) => logAdd(disc.radius, gapBetween(disc.centre, centre))));
    return { centre, radius, count: group.length };
  });
}
