/**
 * Where the spectrum of a symmetric matrix ends, without computing it: a is below every eigenvalue just when A - aI
 * has a Cholesky factor. The test is made with a shift that outweighs its rounding errors, so its answer is certain.
 */
import Fraction from 'fraction.js';
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { type Expr, ZERO, negative, rational } from '../../formula/expression';
import { realValue, scaleBits } from '../../formula/values';
import { announce, cost, spend } from '../../job';
import { ZERO_DEPTH } from './lanczos';
import type { SymmetricMatrix } from './matrix';

/** 1 for the lower end of the spectrum, and -1 for the upper, which is the lower end for -A. */
export type Side = 1 | -1;
/** Where a number lies: beyond that end, at it as far as digits can tell, or on its inner side. */
export type Standing = 'outside' | 'at' | 'inside';

/** The lower triangle of side A - shift I, over 2^unit. Each row begins at its first entry that is not 0. */
function lowerRows(matrix: SymmetricMatrix, side: Side, shift: BigFloat, unit: number, bits: number): BigFloat[][] {
  return matrix.at(bits).map(({ columns, values }, i) => {
    const first = Math.min(i, columns[0] ?? i);
    const row = new Array<BigFloat>(i - first + 1).fill(big.ZERO);
    columns.forEach((j, k) => j <= i && (row[j - first] = side > 0 ? values[k] : big.neg(values[k])));
    row[i - first] = big.sub(row[i - first], shift, bits);
    return row.map((x) => big.scale(x, -unit));
  });
}

/** Cholesky's method within the rows' envelope, in doubles. It is the hot loop, and so has code of its own. */
function isDefiniteInDoubles(given: BigFloat[][]): boolean {
  const rows = given.map((row) => Float64Array.from(row, big.toNumber));
  return rows.every((row, i) => {
    const first = i + 1 - row.length;
    spend(row.length ** 2 / 500);
    for (let j = first; j <= i; j++) {
      const other = rows[j];
      const start = j + 1 - other.length;
      let rest = row[j - first];
      for (let k = Math.max(first, start); k < j; k++) rest -= row[k - first] * other[k - start];
      row[j - first] = j < i ? rest / other[j - start] : Math.sqrt(rest);
    }
    return row[i - first] > 0;
  });
}

function isDefinite(rows: BigFloat[][], bits: number): boolean {
  const r = bigFloats(bits);
  return rows.every((row, i) => {
    const first = i + 1 - row.length;
    spend(cost(row.length ** 2, bits));
    row.forEach((entry, place) => {
      const j = first + place;
      const start = j + 1 - rows[j].length;
      const shared = row.slice(Math.max(0, start - first), place);
      const offset = j - shared.length - start;
      const rest = shared.reduce((total, x, k) => r.sub(total, r.mul(x, rows[j][offset + k])), entry);
      row[place] = j < i ? r.div(rest, rows[j][j - start]) : rest.sign > 0 ? r.sqrt(rest) : big.ZERO;
    });
    return row[i - first].sign > 0;
  });
}

const DOUBLE_BITS = 53;

/** @param bits The precision of the result that rests on the answer. */
export function standingOf(matrix: SymmetricMatrix, side: Side, x: Expr, bits: number): Standing {
  announce('Enclosing the spectrum');
  const certain = bits + 2 * Math.max(matrix.span, scaleBits(x)) + ZERO_DEPTH;
  for (const working of [DOUBLE_BITS, 160, certain]) {
    const length = Math.max(64, working);
    const shift = realValue(side > 0 ? x : negative(x), length);
    const unit = Math.max(big.magnitude(matrix.norm), big.magnitude(shift));
    if (unit === -Infinity) break;
    // Rounding perturbs a matrix of order N and norm below 2 by less than this, in the factorization and before it.
    const margin = big.scale(big.fromNumber(8 * (matrix.order + 1) ** 2), unit - working);
    const definite = (moved: BigFloat): boolean => {
      const rows = lowerRows(matrix, side, moved, unit, length);
      return working === DOUBLE_BITS ? isDefiniteInDoubles(rows) : isDefinite(rows, working);
    };
    if (definite(big.add(shift, margin, length))) return 'outside';
    if (!definite(big.sub(shift, margin, length))) return 'inside';
  }
  return 'at';
}

export interface End {
  place: Expr;
  standing: Standing;
}

/** There are so many numbers of two digits to a power of ten. */
const PER_DECADE = 90;

/** The nearest number of two significant digits, or 0, that is not on the inner side of that end. */
export function roundEnd(matrix: SymmetricMatrix, side: Side, bits: number): End {
  const atZero = standingOf(matrix, side, ZERO, bits);
  if (atZero === 'at') return { place: ZERO, standing: atZero };
  // The size of the end lies between the norm and what could not be told from 0.
  const sign = atZero === 'outside' ? side : -side;
  const top = Math.ceil(big.log2Of(matrix.norm) / BITS_PER_DIGIT) + 1;
  const bottom = top - Math.ceil((bits + 2 * matrix.span + ZERO_DEPTH) / BITS_PER_DIGIT) - 4;
  const endAt = (index: number): End => {
    const decade = Math.floor(index / PER_DECADE);
    const size = new Fraction(10).pow(decade - 1).mul(10 + index - decade * PER_DECADE);
    const place = rational(size.mul(sign));
    return { place, standing: standingOf(matrix, side, place, bits) };
  };
  // The small sizes stand as 0 does, and the large ones otherwise.
  const isSmall = ({ standing }: End): boolean => (standing === 'inside') === (atZero === 'inside');
  let [small, large] = [bottom * PER_DECADE, top * PER_DECADE];
  let best: End | undefined;
  for (let stride = 2 * PER_DECADE; large - small > 1; stride *= 2) {
    const index = Math.max(large - stride, Math.floor((small + large) / 2));
    const end = endAt(index);
    if (end.standing === 'at') return end;
    if (end.standing === 'outside') best = end;
    [small, large] = isSmall(end) ? [index, large] : [small, index];
  }
  return best ?? (atZero === 'outside' ? { place: ZERO, standing: atZero } : endAt(large));
}
