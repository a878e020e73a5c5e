/**
 * Numbers that are carried at two precisions at once, so that an algorithm can tell a small number from the rounding
 * error of a zero: the twins of the first agree, and those of the second do not.
 */
import { type Field, bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { cost, spend } from '../job';

export type Twin = readonly [rough: BigFloat, best: BigFloat];

/** The better twin has so many bits more. */
export const TWIN_GUARD = 32;
/** Twins that share fewer bits are noise. */
const NOISE = 12;

/** log2 of the error of the rougher twin. */
export const gapOf = ([rough, best]: Twin): number => big.log2Of(big.sub(rough, best, 16));
export const isNoise = (x: Twin): boolean => !(big.log2Of(x[1]) - gapOf(x) > NOISE);

export class Twins implements Field<Twin> {
  readonly zero: Twin = [big.ZERO, big.ZERO];
  readonly one: Twin = [big.ONE, big.ONE];
  readonly add = this.lifted('add');
  readonly sub = this.lifted('sub');
  readonly mul = this.lifted('mul');
  readonly div = this.lifted('div');

  constructor(readonly bits: number) {}

  private lifted(name: 'add' | 'sub' | 'mul' | 'div'): (a: Twin, b: Twin) => Twin {
    const operation = big[name];
    return (a, b) => [operation(a[0], b[0], this.bits), operation(a[1], b[1], this.bits + TWIN_GUARD)];
  }

  /** Of a number that can be had to any bits. */
  of(value: (bits: number) => BigFloat): Twin {
    const [rough, best] = [this.bits, this.bits + TWIN_GUARD].map((bits) => bigFloats(bits).from(value(bits)));
    return [rough, best];
  }

  fromNumber(x: number): Twin {
    return [big.fromNumber(x), big.fromNumber(x)];
  }

  neg([rough, best]: Twin): Twin {
    return [big.neg(rough), big.neg(best)];
  }

  power(x: Twin, k: number): Twin {
    return [big.powInt(x[0], k, this.bits), big.powInt(x[1], k, this.bits + TWIN_GUARD)];
  }

  /** top (top - 1) ..., with `count` factors. */
  falling(top: number, count: number): Twin {
    let total = 1n;
    for (let k = 0; k < count; k++) total *= BigInt(top - k);
    return this.of(() => big.fromBigInt(total));
  }

  dot(a: Twin[], b: Twin[]): Twin {
    spend(cost(4 * a.length, this.bits));
    return a.reduce((total, x, k) => this.add(total, this.mul(x, b[k])), this.zero);
  }
}

/**
 * Gauss-Jordan elimination, row by row and in place, on the first `width` columns. Each row takes its first entry that
 * is not noise as its pivot, which ends as 1. Returns the column of each pivot, or -1 for a row that depends on those
 * before it. Costs rows^2 times the length of a row. Any growth shows in the twins.
 */
export function eliminate(f: Twins, rows: Twin[][], width: number): number[] {
  return rows.map((_, j) => {
    const column = rows[j].findIndex((x, k) => k < width && !isNoise(x));
    if (column < 0) return column;
    const inverse = f.div(f.one, rows[j][column]);
    const pivotRow = rows[j].map((x, k) => (k < column ? f.zero : f.mul(x, inverse)));
    spend(cost(4 * rows.length * pivotRow.length, f.bits));
    rows.forEach((row, i) => {
      const cleared = (x: Twin, k: number): Twin => (k === column ? f.zero : f.sub(x, f.mul(row[column], pivotRow[k])));
      rows[i] = i === j ? pivotRow : row.map(cleared);
    });
    return column;
  });
}

/** The solution of a square system whose rows end with their right sides; or its rank, if it is singular. */
export function solveSystem(f: Twins, rows: Twin[][]): Twin[] | number {
  const size = rows.length;
  const pivots = eliminate(f, rows, size);
  if (pivots.includes(-1)) return pivots.filter((column) => column >= 0).length;
  return pivots.map((_, column) => rows[pivots.indexOf(column)][size]);
}
