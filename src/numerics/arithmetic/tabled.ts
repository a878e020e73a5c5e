/**
 * exp, log, sin and cos for short numbers and moderate arguments, in fixed point. Doubles choose a nearby point of a
 * fixed lattice, at which the function is tabled, and a few terms of a series cover the rest of the way. That takes a
 * third of the operations of halving and squaring back.
 *
 * Entries are constants like pi, each computed when it is first needed. Every step errs by a unit of the fixed point at
 * most, and there are fewer than 2^(GUARD - 3) steps that count.
 */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';
import { ln2, pi } from './constants';
import { count, powerOfTwo } from './integers';

const GUARD = 8;
/** Tables are kept for every so many bits, up to the longest. */
const STEP = 32;
const LONGEST = 512;
/** Below 2^LARGEST, a double tells the nearest point of a lattice. */
const LARGEST = 20;
/** A result that lies more bits than these below 1 is left to the general method. */
const MOST_LOST = 20;
/** Multiples of log 2 and pi/2 are taken with so many more bits. */
const WIDER = 32;
/** The lattice of exp has the spacing 2^-EXP_BITS, and a table for each of three digits of a point. */
const DIGIT = 7;
const EXP_BITS = 3 * DIGIT;
const ANGLE_BITS = 7;

/** The general methods, which fill the tables. */
export interface Sources {
  exp(x: BigFloat, bits: number): BigFloat;
  sinCos(x: BigFloat, bits: number): BigFloat[];
}

/** The tables for fixed point with `bits` bits after the point. */
class Table {
  readonly point: bigint;
  readonly one: bigint;
  readonly ln2: bigint;
  readonly quarterTurn: bigint;
  /** The coefficients of exp(r), log(1 + r)/r, and, in r^2, cos(r) and sin(r)/r; the highest first. */
  readonly series: Record<'exp' | 'log' | 'cos' | 'sin', bigint[]>;
  private readonly exponentials = new Map<number, bigint>();
  private readonly rotations = new Map<number, bigint[]>();

  constructor(
    readonly bits: number,
    private readonly sources: Sources,
  ) {
    this.point = count(bits);
    this.one = powerOfTwo(bits);
    this.ln2 = big.toBigInt(ln2(bits + WIDER), bits + WIDER);
    this.quarterTurn = big.toBigInt(pi(bits + WIDER + 2), bits + WIDER - 1);
    const coefficients = (gain: number, divisor: (k: number) => number): bigint[] => {
      const list: bigint[] = [];
      for (let k = 1, c = this.one; c / powerOfTwo(gain * (k - 1)) !== 0n; k++) {
        list.unshift(c);
        c /= BigInt(divisor(k));
      }
      return list;
    };
    const logTerms = Math.ceil(bits / EXP_BITS);
    this.series = {
      exp: coefficients(EXP_BITS + 1, (k) => k),
      log: Array.from({ length: logTerms }, (_, j) => logTerms - j).map((k) => this.one / BigInt(k % 2 ? k : -k)),
      cos: coefficients(2 * ANGLE_BITS + 2, (k) => -(2 * k - 1) * 2 * k),
      sin: coefficients(2 * ANGLE_BITS + 2, (k) => -2 * k * (2 * k + 1)),
    };
  }

  sum(series: bigint[], r: bigint): bigint {
    let total = series[0];
    for (let k = 1; k < series.length; k++) total = ((total * r) >> this.point) + series[k];
    return total;
  }

  /** The point of that index on a lattice with the spacing 2^-`fineness`. */
  lattice(index: number, fineness: number): bigint {
    return BigInt(index) << count(this.bits - fineness);
  }

  /** x times exp at the lattice point of that index. */
  timesExp(x: bigint, index: number): bigint {
    for (let place = 2 * DIGIT; place >= 0; place -= DIGIT) {
      const part = (index >> place) << place;
      if (part === 0) continue;
      index -= part;
      let entry = this.exponentials.get(part);
      if (entry === undefined) {
        entry = big.toBigInt(this.sources.exp(big.fromNumber(part / 2 ** EXP_BITS), this.bits + GUARD), this.bits);
        this.exponentials.set(part, entry);
      }
      x = (x * entry) >> this.point;
    }
    return x;
  }

  /** The sine and cosine at the lattice point of that index. */
  rotation(index: number): bigint[] {
    let entry = this.rotations.get(index);
    if (!entry) {
      const values = this.sources.sinCos(big.fromNumber(index / 2 ** ANGLE_BITS), this.bits + GUARD);
      this.rotations.set(index, (entry = values.map((x) => big.toBigInt(x, this.bits))));
    }
    return entry;
  }
}

const multiple = (k: number, wide: bigint): bigint => (BigInt(k) * wide) >> count(WIDER);

/** Each method takes a finite x, and gives undefined where the tables do not serve. */
export class Tabled {
  private readonly tables: (Table | undefined)[] = new Array<undefined>(LONGEST / STEP + 1).fill(undefined);

  constructor(private readonly sources: Sources) {}

  /** For a result of `bits` bits whose first lies `lost` places after the point. */
  private tableFor(bits: number, lost = 0): Table | undefined {
    // Two bits before the point then fit into the same number of words.
    const size = Math.ceil((bits + lost + GUARD + 2) / STEP);
    if (!(lost <= MOST_LOST) || size * STEP > LONGEST) return undefined;
    return (this.tables[size] ??= new Table(size * STEP - 2, this.sources));
  }

  exp(x: BigFloat, bits: number): BigFloat | undefined {
    const table = x.exponent <= LARGEST ? this.tableFor(bits) : undefined;
    if (!table) return undefined;
    const near = big.toNumber(x);
    const twos = Math.round(near / Math.LN2) | 0;
    const index = Math.round((near - twos * Math.LN2) * 2 ** EXP_BITS) | 0;
    let rest = big.toBigInt(x, table.bits);
    if (twos !== 0) rest -= multiple(twos, table.ln2);
    if (index !== 0) rest -= table.lattice(index, EXP_BITS);
    const power = table.timesExp(table.sum(table.series.exp, rest), index);
    const length = power < table.one ? table.bits : table.bits + 1;
    return big.rounded(1, power, length, length - table.bits + twos, bits);
  }

  /** For x > 0. */
  log(x: BigFloat, bits: number): BigFloat | undefined {
    const fraction = big.toNumber(big.scale(x, -x.exponent));
    const twos = fraction < Math.SQRT1_2 ? x.exponent - 1 : x.exponent;
    const near = Math.log(twos < x.exponent ? 2 * fraction : fraction);
    const table = this.tableFor(bits, twos === 0 ? -Math.log2(Math.abs(near)) : 2);
    if (!table) return undefined;
    const index = Math.round(near * 2 ** EXP_BITS) | 0;
    const rest = table.timesExp(big.toBigInt(x, table.bits - twos), -index | 0) - table.one;
    const reduced = ((table.sum(table.series.log, rest) * rest) >> table.point) + table.lattice(index, EXP_BITS);
    return big.fromBigInt(twos === 0 ? reduced : reduced + multiple(twos, table.ln2), -table.bits, bits);
  }

  /** The sine and cosine of x less its nearest multiple of pi/2, and that multiple modulo 4. */
  sinCos(x: BigFloat, bits: number): [sin: BigFloat, cos: BigFloat, quadrant: number] | undefined {
    if (x.exponent > LARGEST) return undefined;
    const near = big.toNumber(x);
    const turns = Math.round(near / (Math.PI / 2)) | 0;
    const angle = near - turns * (Math.PI / 2);
    const table = this.tableFor(bits, -Math.log2(Math.abs(angle)));
    if (!table) return undefined;
    const { point, series } = table;
    const index = Math.round(angle * 2 ** ANGLE_BITS) | 0;
    const rest = big.toBigInt(x, table.bits) - multiple(turns, table.quarterTurn) - table.lattice(index, ANGLE_BITS);
    const square = (rest * rest) >> point;
    const [sin, cos] = [(table.sum(series.sin, square) * rest) >> point, table.sum(series.cos, square)];
    const [bySin, byCos] = table.rotation(index);
    return [
      big.fromBigInt(sin * byCos + cos * bySin, -2 * table.bits, bits),
      big.fromBigInt(cos * byCos - sin * bySin, -2 * table.bits, bits),
      turns & 3,
    ];
  }
}
