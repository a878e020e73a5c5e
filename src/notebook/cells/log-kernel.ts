import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { LogKernelTask } from '../../numerics/tasks/contract';
import type { Resolver } from '../resolver';
import { countSlot, type CountSlot, digitsSlot, formulaSlot, type Slot } from '../slots';
import { type CellKind, named, typed } from './kind';

const schema = v.strictObject({
  ...named,
  kind: v.literal('log-kernel'),
  f: v.string(),
  from: v.string(),
  to: v.string(),
  /** The factor in log|c t|. */
  c: typed('1'),
  n: v.string(),
  digits: typed(),
});

export type LogKernelCell = v.InferOutput<typeof schema>;

const sizeSlot = (cell: LogKernelCell): CountSlot =>
  countSlot(cell, 'n', 'n', { what: 'n', min: 1, max: LIMITS.plottedDegree });

const slots = (cell: LogKernelCell): Slot[] => [
  formulaSlot(cell, 'f', 'f', 't'),
  formulaSlot(cell, 'from', 'on.0', 'none'),
  formulaSlot(cell, 'to', 'on.1', 'none'),
  formulaSlot(cell, 'c', 'c', 'none'),
  sizeSlot(cell),
  digitsSlot(cell),
];

export function logKernelTask(cell: LogKernelCell, resolver: Resolver): LogKernelTask | undefined {
  return resolver.task(slots(cell), () => ({
    task: 'log-kernel',
    f: cell.f,
    on: [cell.from, cell.to],
    c: cell.c,
    n: resolver.count(sizeSlot(cell)),
    digits: resolver.count(digitsSlot(cell)),
  }));
}

export const logKernel: CellKind<LogKernelCell> = {
  schema,
  example: ({ id, freeName }) =>
    v.parse(schema, { id, kind: 'log-kernel', name: freeName('J'), f: 'exp(t)', from: '-1', to: '2', n: '8' }),
  slots,
  run: (cell, resolver, solve) => solve('integral', logKernelTask(cell, resolver)),
};
