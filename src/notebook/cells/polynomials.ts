import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { PolynomialsTask, RecurrenceTask } from '../../numerics/tasks/contract';
import type { Resolver } from '../resolver';
import { commonSlots } from '../slots';
import { type CellKind, common } from './kind';

const schema = v.strictObject({
  ...common,
  kind: v.literal('polynomials'),
  normalization: v.optional(v.picklist(['orthonormal', 'monic', 'left', 'right']), 'orthonormal'),
});

export type PolynomialsCell = v.InferOutput<typeof schema>;

export const polynomials: CellKind<PolynomialsCell> = {
  schema,
  example: ({ id, freeName, measure }) => ({
    id,
    kind: 'polynomials',
    name: freeName('P'),
    measure: measure(),
    n: '5',
    digits: '',
    normalization: 'orthonormal',
  }),
  slots: (cell) => Object.values(commonSlots(cell, LIMITS.n)),
};

export interface PolynomialsTasks {
  /** Always in doubles, and only up to the degree that can be drawn. */
  curves?: PolynomialsTask;
  recurrence?: RecurrenceTask;
}

export function polynomialsTasks(cell: PolynomialsCell, resolver: Resolver): PolynomialsTasks {
  const { measure, n, digits } = commonSlots(cell, LIMITS.n);
  return {
    curves: resolver.task([measure, n], () => ({
      task: 'polynomials',
      measure: resolver.measure(cell.measure),
      n: Math.min(resolver.count(n)!, LIMITS.plottedDegree),
      normalization: cell.normalization,
    })),
    recurrence: resolver.task([measure, n, digits], () => ({
      task: 'recurrence',
      measure: resolver.measure(cell.measure),
      n: resolver.count(n)!,
      digits: resolver.count(digits),
    })),
  };
}
