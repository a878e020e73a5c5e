import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type {
  CauchyIntegralsTask,
  MeasureSpec,
  OrthogonalityTask,
  PolynomialCoefficientsTask,
  PolynomialsTask,
  PolynomialValuesTask,
  RecurrenceTask,
  Task,
} from '../../numerics/tasks/contract';
import { workingDigits, workingSlots } from '../precision';
import { LIVE_DIGITS, type LiveTable, publishedSchema, publishedSlots } from '../published';
import type { Resolver } from '../resolver';
import { commonSlots, countSlot, type CountSlot, formulaSlot, type Slot } from '../slots';
import { METHODS } from './conditioning';
import { type CellKind, common, typed } from './kind';

export const TABS = ['recurrence', 'written', 'values', 'jacobi', 'orthogonality', 'cauchy', 'code'] as const;

const schema = v.strictObject({
  ...common,
  kind: v.literal('polynomials'),
  normalization: v.optional(v.picklist(['orthonormal', 'monic', 'left', 'right']), 'orthonormal'),
  /** The order of the derivative that is drawn. */
  derivative: typed('0'),
  /** Whether the curves are drawn times the root of the weight. */
  weighted: v.optional(v.boolean()),
  /** These two apply to the recurrence coefficients. */
  method: v.optional(v.picklist(['auto', ...METHODS, 'modification']), 'auto'),
  workingDigits: typed(),
  /** The one that is open. */
  tab: v.optional(v.picklist(TABS), 'recurrence'),
  /** Where values are taken, and up to which derivative. */
  at: typed('1/2'),
  derivatives: typed('1'),
  /** Where Cauchy integrals are taken. */
  z: typed('2 + i'),
  published: v.optional(publishedSchema(v.strictObject({ quantity: v.picklist(['alpha', 'beta']) })), () => []),
});

export type PolynomialsCell = v.InferOutput<typeof schema>;

/** Beyond this degree, a polynomial written out is more than anyone reads. */
const WRITTEN_DEGREE = 12;

const orderSlot = (cell: PolynomialsCell, key: 'derivative' | 'derivatives'): CountSlot =>
  countSlot(cell, key, key, { what: 'The order of a derivative', min: 0, max: LIMITS.derivatives });

const pointSlot = (cell: PolynomialsCell, key: 'at' | 'z'): Slot => formulaSlot(cell, key, key, 'none');

export interface PolynomialsTasks {
  /** Always in doubles, and only up to the degree that can be drawn. */
  curves?: PolynomialsTask;
  recurrence?: RecurrenceTask;
  written?: PolynomialCoefficientsTask;
  values?: PolynomialValuesTask;
  jacobi?: PolynomialsTask;
  orthogonality?: OrthogonalityTask;
  cauchy?: CauchyIntegralsTask;
}

export function polynomialsTasks(cell: PolynomialsCell, resolver: Resolver): PolynomialsTasks {
  const { measure, n, digits } = commonSlots(cell, LIMITS.n);
  const [derivative, derivatives] = [orderSlot(cell, 'derivative'), orderSlot(cell, 'derivatives')];
  const { normalization } = cell;
  const upTo = (most: number): { measure: MeasureSpec; n: number } => ({
    measure: resolver.measure(cell.measure),
    n: Math.min(resolver.count(n)!, most),
  });
  const precise = <T extends Task>(slots: Slot[], build: () => T): T | undefined =>
    resolver.task([measure, n, digits, ...slots], () => ({ ...build(), digits: resolver.count(digits) }));

  return {
    curves: resolver.task([measure, n, derivative], () => ({
      task: 'polynomials',
      ...upTo(LIMITS.plottedDegree),
      normalization,
      derivative: resolver.count(derivative),
      weighted: cell.weighted || undefined,
    })),
    recurrence: precise(workingSlots(cell), () => ({
      task: 'recurrence',
      ...upTo(LIMITS.n),
      method: cell.method === 'auto' ? undefined : cell.method,
      workingDigits: workingDigits(cell, resolver),
    })),
    written: precise([], () => ({ task: 'polynomial-coefficients', ...upTo(WRITTEN_DEGREE) })),
    values: precise([pointSlot(cell, 'at'), derivatives], () => ({
      task: 'polynomial-values',
      ...upTo(LIMITS.n),
      at: cell.at,
      normalization,
      derivatives: resolver.count(derivatives),
    })),
    jacobi: precise([], () => ({ task: 'polynomials', ...upTo(LIMITS.plottedDegree), normalization: 'monic' })),
    orthogonality: precise([], () => ({ task: 'orthogonality', ...upTo(LIMITS.writtenDegree) })),
    cauchy: precise([pointSlot(cell, 'z')], () => ({ task: 'cauchy-integrals', ...upTo(LIMITS.n), z: cell.z })),
  };
}

/** A printed coefficient is held against the best that can be had, whatever method the cell is showing. */
function published(cell: PolynomialsCell): LiveTable[] {
  const best: PolynomialsCell = { ...cell, digits: String(LIVE_DIGITS), method: 'auto', workingDigits: '' };
  return cell.published.map((table) => ({
    ...table,
    indices: ['k'],
    columns: table.columns.map(({ quantity }) => ({
      tex: `\\${quantity}_k`,
      figure: ({ n, k = n - 1 }, resolver, need) =>
        need(polynomialsTasks({ ...best, n: String(n) }, resolver).recurrence)?.[quantity][k],
    })),
  }));
}

export const polynomials: CellKind<PolynomialsCell> = {
  schema,
  example: ({ id, freeName, measure }) =>
    v.parse(schema, { id, kind: 'polynomials', name: freeName('P'), measure: measure(), n: '5' }),
  slots: (cell) => [
    ...Object.values(commonSlots(cell, LIMITS.n)),
    orderSlot(cell, 'derivative'),
    orderSlot(cell, 'derivatives'),
    pointSlot(cell, 'at'),
    pointSlot(cell, 'z'),
    ...workingSlots(cell),
    ...publishedSlots(cell.published),
  ],
  published,
  run(cell, resolver, solve) {
    const tasks = polynomialsTasks(cell, resolver);
    solve('recurrence', tasks.recurrence);
    solve('zeros', tasks.curves, ['alpha', 'beta', 'rootBeta', 'curves']);
    if (cell.tab === 'jacobi') solve('jacobi', tasks.jacobi, ['zeros', 'curves']);
    else if (cell.tab !== 'recurrence' && cell.tab !== 'code') solve(cell.tab, tasks[cell.tab]);
  },
};
