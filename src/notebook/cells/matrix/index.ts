import * as v from 'valibot';
import { LIMITS } from '../../../numerics/limits';
import type { MatrixFunctionalTask } from '../../../numerics/tasks/contract';
import { listSlots, readList } from '../../lists';
import type { Resolver } from '../../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, optionalSlot, type Slot } from '../../slots';
import { type CellKind, named, typed } from '../kind';
import { MATRIX_PRESETS, type MatrixPreset } from './presets';

const schema = v.strictObject({
  ...named,
  kind: v.literal('matrix'),
  /** The text, as it was typed or pasted. */
  matrix: v.string(),
  decimal: v.optional(v.picklist(['', '.', ',']), ''),
  symmetrize: v.optional(v.boolean(), false),
  /** A list, or a formula in k from 1. */
  u: v.string(),
  f: v.string(),
  n: v.string(),
  /** Blank to have that end found. */
  a: typed(),
  b: typed(),
  /** Asks for the exact value of a large matrix too. */
  exact: v.optional(v.boolean(), false),
  digits: typed(),
});

export type MatrixCell = v.InferOutput<typeof schema>;

/** What the old matrix needed could misread the new one, or make it slow. */
export function replaceMatrix(cell: MatrixCell, matrix: string): void {
  Object.assign(cell, { matrix, decimal: '', symmetrize: false, exact: false });
}

/** These examples bring no slider, and so change nothing but the cell. */
export function fillMatrix(cell: MatrixCell, { fields, n }: MatrixPreset): void {
  replaceMatrix(cell, fields.matrix);
  Object.assign(cell, fields, { n, a: '', b: '' });
}

const sizeSlot = (cell: MatrixCell): CountSlot =>
  countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.matrixSteps });

const slots = (cell: MatrixCell): Slot[] => [
  ...listSlots(cell, 'u', 'u', 'k'),
  formulaSlot(cell, 'f', 'f', 't'),
  ...(['a', 'b'] as const).flatMap((end) => optionalSlot(cell, end, end, 'none')),
  sizeSlot(cell),
  digitsSlot(cell),
];

export function matrixTask(cell: MatrixCell, resolver: Resolver): MatrixFunctionalTask | undefined {
  return resolver.task(slots(cell), () => ({
    task: 'matrix-functional',
    matrix: cell.matrix,
    decimal: cell.decimal || undefined,
    symmetrize: cell.symmetrize || undefined,
    u: readList(cell.u),
    f: cell.f,
    n: resolver.count(sizeSlot(cell))!,
    a: cell.a.trim() || undefined,
    b: cell.b.trim() || undefined,
    exact: cell.exact || undefined,
    digits: resolver.count(digitsSlot(cell)),
  }));
}

export const matrix: CellKind<MatrixCell> = {
  schema,
  example: ({ id, freeName }) => {
    const [{ fields, n }] = MATRIX_PRESETS;
    return v.parse(schema, { id, kind: 'matrix', name: freeName('M'), ...fields, n });
  },
  slots,
  run: (cell, resolver, solve) => solve('functional', matrixTask(cell, resolver)),
};
