/** Reads the matrix, the vector and the interval of the task `matrix-functional`. */
import { SymmetricMatrix, requireSquare } from '../../approximation/matrix/matrix';
import type { EndName } from '../../approximation/matrix/rules';
import { type End, roundEnd, standingOf } from '../../approximation/matrix/spectrum';
import { readMatrixText } from '../../approximation/matrix/text';
import { brief } from '../../arithmetic/decimal';
import { refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import { type Expr, substitute, whole } from '../../formula/expression';
import { compare, realAt, realValue } from '../../formula/values';
import { warn } from '../../job';
import { expressionOf } from '../../measures/literals';
import type { Expression, MatrixFunctionalTask } from '../contract';
import { readReal } from '../read-real';

export function readMatrix(
  { matrix, decimal, symmetrize = false }: MatrixFunctionalTask,
  scope: Scope,
): SymmetricMatrix {
  const isText = typeof matrix === 'string';
  const rows = isText ? readMatrixText(matrix, decimal) : matrix;
  requireSquare(rows);
  const known = new Map<Expression, Expr>();
  const entries = rows.map((row, i) =>
    row.map((source, j) => {
      const entry =
        known.get(source) ?? (isText ? expressionOf(String(source)) : readReal(source, scope, `matrix.${i}.${j}`));
      known.set(source, entry);
      return entry;
    }),
  );
  return new SymmetricMatrix(entries, symmetrize);
}

export function readVector(u: MatrixFunctionalTask['u'], order: number, scope: Scope): Expr[] {
  if (Array.isArray(u)) {
    if (u.length !== order) {
      const message = `u has ${u.length} ${u.length === 1 ? 'entry' : 'entries'}, but the matrix has order ${order}. Give as many, or a formula in k.`;
      refuse('wrong-length', message, 'u');
    }
    return u.map((entry, k) => readReal(entry, scope, `u.${k}`));
  }
  const formula = scope.read(u, 'k', 'u');
  return Array.from({ length: order }, (_, k) => {
    const entry = substitute(formula, whole(k + 1));
    if (entry.kind !== 'rational') realAt(formula, whole(k + 1), 8, 'u', 'k');
    return entry;
  });
}

/** An end that is not given is found. One that cuts into the spectrum is kept, with a warning. */
export function readEnds(
  task: MatrixFunctionalTask,
  matrix: SymmetricMatrix,
  scope: Scope,
  bits: number,
): Record<EndName, End> {
  const [a, b] = (['a', 'b'] as const).map((name): End => {
    const [given, side] = [task[name], name === 'a' ? 1 : -1] as const;
    if (given === undefined) return roundEnd(matrix, side, bits);
    const place = readReal(given, scope, name);
    const standing = standingOf(matrix, side, place, bits);
    if (standing === 'inside') {
      const enough = brief(realValue(roundEnd(matrix, side, bits).place, 53));
      const message = `The matrix has an eigenvalue ${name === 'a' ? 'below a' : 'above b'}, so the sums are estimates and not bounds. Take ${name} = ${enough}, or leave it out.`;
      warn('spectrum-outside', message, name);
    }
    return { place, standing };
  });
  // Only a multiple of the identity has its spectrum in a single point.
  const single = a.standing === 'at' && b.standing === 'at';
  if (!single && compare(a.place, b.place) >= 0) {
    const [left, right] = [a, b].map(({ place }) => brief(realValue(place, 53), 10));
    const message = `a = ${left} must be less than b = ${right}. Leave them out to have them found.`;
    refuse('empty-range', message, task.a !== undefined && a.standing === 'inside' ? 'a' : 'b');
  }
  return { a, b };
}
