/** Tables with a row for each cost. Rules of different types have steps in different rows. */
import { type Column, indexColumn } from '../../numbers/columns';
import type { Race } from './useRace';

export function byCost<S extends { evaluations: number }>(steps: S[], length: number): (S | undefined)[] {
  return Array.from({ length }, (_, row) => steps.find(({ evaluations }) => evaluations === row + 1));
}

export function costColumn(unit: Race['unit'], length: number): Column {
  return unit === 'node'
    ? indexColumn('n', <var>n</var>, length, 1)
    : indexColumn('evaluations', 'evaluations', length, 1);
}
