/**
 * The recurrence of a table, from its moments. They are summed exactly, in whole numbers, so one pass over the rows
 * serves every precision, and nothing is kept for a row. M moments cost M products a row, of up to M times the length
 * of a point.
 */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { bitLength } from '../arithmetic/integers';
import { atField } from '../failure';
import { announce, reserve, spend } from '../job';
import { type Multiples, multiplesOf } from '../measures/literals';
import type { KnownRecurrence, Recurrence } from '../measures/measure';
import { type Tabulated, isMirrored } from '../measures/tabulated';
import { MomentSolver } from './moments';

/** Moments in the units of a table's columns: each is its sum over the divisor. */
interface Sums {
  sums: bigint[];
  divisor: bigint;
}

/** @param step To be called for each row. */
type Summation = (x: Multiples, y: Multiples, rows: number, count: number, step: (row: number) => void) => Sums;

const ofMasses: Summation = (x, y, rows, count, step) => {
  const sums = new Array<bigint>(count).fill(0n);
  for (let row = 0; row < rows; row++) {
    step(row);
    const point = x.at(row);
    for (let k = 0, term = y.at(row); k < count; k++, term *= point) sums[k] += term;
  }
  return { sums, divisor: y.denominator };
};

/**
 * By parts, a segment from (a, u) to (b, v) has the kth moment
 * (v b^(k+1) - u a^(k+1)) / (k + 1) - (v - u) h[k+1] / ((k + 1)(k + 2)), where h[k] = a^k + a^(k-1) b + ... + b^k.
 * The first term telescopes, no slope is divided out, and a jump needs no case of its own.
 */
const ofPolyline: Summation = (x, y, rows, count, step) => {
  const rises = new Array<bigint>(count).fill(0n);
  let [a, u] = [x.at(0), y.at(0)];
  for (let row = 1; row < rows; row++) {
    step(row);
    const [b, v] = [x.at(row), y.at(row)];
    for (let k = 0, power = v - u, term = power; k < count && u !== v; k++) {
      power *= a;
      term = term * b + power;
      rises[k] += term;
    }
    [a, u] = [b, v];
  }
  const factorial = rises.reduce((product, _, k) => product * BigInt(k + 2), 1n);
  let [left, right] = [y.at(0), u];
  const sums = rises.map((rise, k) => {
    [left, right] = [left * x.at(0), right * a];
    return ((right - left) * BigInt(k + 2) - rise) * (factorial / BigInt((k + 1) * (k + 2)));
  });
  return { sums, divisor: factorial * y.denominator * x.denominator };
};

const KINDS = {
  masses: { summation: ofMasses, products: 1, name: 'point masses' },
  density: { summation: ofPolyline, products: 2, name: 'piecewise linear weight' },
};

/** So many more moments are summed than are asked for, as the next request is often for a few more. */
const SPARE_MOMENTS = 3;
/** Moving the centre back may cost a bit or two. */
const GUARD = 8;
/** The length of a column's numbers is judged from about so many of them. */
const PROBES = 200;

/** The work of a product and a sum of whole numbers of so many bits, in microseconds. */
const productCost = (long: number, short: number): number => 0.1 + 0.002 * (long / 64) * (1 + short / 64);

function longest(column: Multiples, rows: number): number {
  const probes = Array.from({ length: PROBES + 1 }, (_, k) => column.at(Math.round((k * (rows - 1)) / PROBES)));
  return Math.max(...probes.map((whole) => bitLength(whole < 0n ? -whole : whole)));
}

class CentredMoments {
  readonly x: Multiples;
  private readonly y: Multiples;
  private readonly lengths: [x: number, y: number];
  private known: Sums = { sums: [], divisor: 1n };
  /** The mean, cut to whole units. It is no larger than alpha[0], so adding it back cancels nothing that counts. */
  centre = 0n;

  constructor(
    private readonly table: Tabulated,
    private readonly kind: keyof typeof KINDS,
  ) {
    [this.x, this.y] = [multiplesOf(table.points), multiplesOf(table.values)];
    this.lengths = [longest(this.x, table.points.length), longest(this.y, table.points.length)];
  }

  get scale(): number {
    return this.lengths[0] + this.lengths[1];
  }

  private sum(count: number): void {
    const rows = this.table.points.length;
    const { summation, products } = KINDS[this.kind];
    const each = productCost((count * this.lengths[0]) / 2 + this.lengths[1], this.lengths[0]);
    reserve(each * count * (products * rows + count / 2));
    const { sums, divisor } = summation(this.x, this.y, rows, count, (row) => {
      announce('Summing the moments of the table', row / rows);
      spend(each * count * products);
    });
    this.centre = sums[0] === 0n ? 0n : sums[1] / sums[0];
    // Each sweep turns one more factor t into t - centre.
    for (let sweep = 1; sweep < count && this.centre !== 0n; sweep++) {
      spend(each * (count - sweep));
      for (let k = count - 1; k >= sweep; k--) sums[k] -= this.centre * sums[k - 1];
    }
    this.known = { sums, divisor };
  }

  /** The moments about the centre, with the unit of the points as the unit of length. */
  values(count: number, bits: number): BigFloat[] {
    if (this.known.sums.length < count) this.sum(count + SPARE_MOMENTS);
    const float = (whole: bigint): BigFloat => big.fromBigInt(whole, 0, bits + GUARD);
    const divisor = float(this.known.divisor);
    return this.known.sums.slice(0, count).map((sum) => big.div(float(sum), divisor, bits));
  }
}

export function knownByTable(
  table: Tabulated,
  kind: keyof typeof KINDS,
  signed: boolean,
  field: string,
): KnownRecurrence {
  let made: { moments: CentredMoments; solver: MomentSolver } | undefined;
  const prepared = (): NonNullable<typeof made> => {
    if (made) return made;
    const moments = atField(field, () => new CentredMoments(table, kind));
    // No beta of a positive measure vanishes before its points run out, however small it is.
    const scale = signed ? moments.scale : Infinity;
    const solver = new MomentSolver({ values: (count, bits) => moments.values(count, bits), scale, signed, field });
    return (made = { moments, solver });
  };

  const coefficients = (count: number, bits: number): Recurrence => {
    const { moments, solver } = prepared();
    if (count <= 1) return { alpha: [], beta: moments.values(count, bits) };
    const working = bits + GUARD;
    const limit = solver.existence(count, working);
    if (limit.moments < count) limit.refuse();
    const { alpha, beta } = solver.coefficients(count, working);
    const [centre, perUnit] = [moments.centre, moments.x.denominator].map((whole) => big.fromBigInt(whole));
    const perArea = big.mul(perUnit, perUnit, working);
    return {
      alpha: alpha.map((x) => big.div(big.add(x, centre, working), perUnit, bits)),
      beta: beta.map((x, k) => (k === 0 ? big.round(x, bits) : big.div(x, perArea, bits))),
    };
  };
  return {
    description: `The recurrence comes from the exact moments of the table's ${KINDS[kind].name}.`,
    symmetric: isMirrored(table),
    coefficients,
  };
}
