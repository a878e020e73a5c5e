/** A real symmetric matrix whose entries are exact, and can be had to any number of bits. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { brief } from '../../arithmetic/decimal';
import { refuse } from '../../failure';
import { type Expr, HALF, difference, product, sum } from '../../formula/expression';
import { compare, realValue, scaleBits } from '../../formula/values';
import { cost, spend } from '../../job';

export const MOST_ORDER = 500;

export function refuseOrder(): never {
  refuse('limit', `A matrix may have at most ${MOST_ORDER} rows and columns.`, 'matrix');
}

const entries = (count: number): string => `${count} ${count === 1 ? 'entry' : 'entries'}`;

/** @param placeOf How a message names a row, from its index. */
export function requireSquare(rows: unknown[][], placeOf = (i: number): string => `Row ${i + 1}`): void {
  if (rows.length === 0)
    refuse('empty-matrix', 'The matrix is empty. Type or paste its rows, one to a line.', 'matrix');
  if (rows.length > MOST_ORDER) refuseOrder();
  const model = Math.max(
    0,
    rows.findIndex(({ length }) => length === rows.length),
  );
  const { length } = rows[model];
  const odd = rows.findIndex((row) => row.length !== length);
  if (odd >= 0) {
    const message = `${placeOf(odd)} has ${entries(rows[odd].length)}, but row ${model + 1} has ${length}. Write every row in full, with its zeros.`;
    refuse('ragged-matrix', message, 'matrix');
  }
  if (length !== rows.length) {
    const message = `The matrix must be square, but it has ${rows.length} ${rows.length === 1 ? 'row' : 'rows'} of ${entries(length)}.`;
    refuse('not-square', message, 'matrix');
  }
}

function refuseAsymmetry(rows: Expr[][], i: number, j: number): never {
  const [upper, lower] = [rows[i][j], rows[j][i]].map((x) => brief(realValue(x, 64), 15));
  const gap = brief(big.abs(realValue(difference(rows[i][j], rows[j][i]), 16)), 2);
  const [here, there] = [`row ${i + 1}, column ${j + 1}`, `row ${j + 1}, column ${i + 1}`];
  const fault =
    upper === lower ? `${here} and ${there} differ by ${gap}` : `${here} has ${upper}, but ${there} has ${lower}`;
  refuse('not-symmetric', `The matrix is not symmetric: ${fault}. Correct one, or symmetrize the matrix.`, 'matrix');
}

/** The entries of a row that are not 0. */
export interface SparseRow {
  columns: number[];
  values: BigFloat[];
}

export class SymmetricMatrix {
  readonly order: number;
  /** How many bits the entries span. What cancels far below that is taken for zero. */
  readonly span: number;
  /** The largest sum of moduli in a row, a little rounded up: no eigenvalue is larger in size. */
  readonly norm: BigFloat;
  private readonly entries: Expr[][];
  private readonly known = new Map<number, SparseRow[]>();

  /** The rows must be real and form a square. Equal entries should be the same object, and are then evaluated once. */
  constructor(rows: Expr[][], symmetrize: boolean) {
    this.order = rows.length;
    this.entries = rows.map((row) => [...row]);
    rows.forEach((row, i) => {
      spend(row.length);
      for (let j = i + 1; j < row.length; j++) {
        const equal = compare(row[j], rows[j][i]) === 0;
        if (!equal && !symmetrize) refuseAsymmetry(rows, i, j);
        this.entries[i][j] = this.entries[j][i] = equal ? row[j] : product(HALF, sum(row[j], rows[j][i]));
      }
    });
    this.span = [...new Set(this.entries.flat())].reduce((most, x) => Math.max(most, scaleBits(x)), 0);
    const sums = this.at(64).map(({ values }) => values.reduce((total, x) => big.add(total, big.abs(x), 64), big.ZERO));
    const largest = sums.reduce((most, x) => (big.compare(x, most) > 0 ? x : most));
    this.norm = big.mul(largest, big.fromNumber(1 + 2 ** -40), 64);
  }

  at(bits: number): SparseRow[] {
    const values = new Map<Expr, BigFloat>();
    const valueOf = (x: Expr): BigFloat => {
      if (!values.has(x)) values.set(x, big.round(realValue(x, bits), bits));
      return values.get(x) as BigFloat;
    };
    const rows =
      this.known.get(bits) ??
      this.entries.map((row) => {
        spend(cost(4 * row.length, bits));
        const columns = row.flatMap((x, j) => (valueOf(x) === big.ZERO ? [] : [j]));
        return { columns, values: columns.map((j) => valueOf(row[j])) };
      });
    this.known.set(bits, rows);
    return rows;
  }
}
