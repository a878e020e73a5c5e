/** The slots of a Reliability cell, and its work cut into parts for the pool. */
import { BATTERY, FAMILIES, type Family, FAMILY_NAMES } from '../../../numerics/adaptive/families';
import { LARGEST_SEED } from '../../../numerics/adaptive/random';
import { LIMITS } from '../../../numerics/limits';
import type {
  EstimatorTestTask,
  EvaluateTask,
  IntegrationMethod,
  ReliabilityTask,
} from '../../../numerics/tasks/contract';
import type { Resolver } from '../../resolver';
import { countSlot, type CountSlot, formulaSlot, optionalSlot, type Slot } from '../../slots';
import { inOrder } from '../adaptive/methods';
import { ESTIMATOR_NAMES, type OwnFamily, type ReliabilityCell } from './schema';

const toleranceSlot = (cell: ReliabilityCell): Slot => formulaSlot(cell, 'tolerance', 'tolerance', 'none');
const drawsSlot = (cell: ReliabilityCell): CountSlot =>
  countSlot(cell, 'draws', 'draws', { what: 'The number of draws', min: 1, max: LIMITS.draws });
const seedSlot = (cell: ReliabilityCell): CountSlot =>
  countSlot(cell, 'seed', 'seed', { what: 'The seed', min: 1, max: LARGEST_SEED });

const samplingSlots = (cell: ReliabilityCell): Slot[] =>
  cell.test === 'battery' ? [] : [drawsSlot(cell), seedSlot(cell)];

function ownSlots(own: OwnFamily): Slot[] {
  const locals = own.random.map(({ name }) => name.trim());
  const formulas = [
    formulaSlot(own, 'f', 'f', 't'),
    ...own.on.map((_, index) => formulaSlot(own.on, index, `on.${index}`, 'none')),
    ...optionalSlot(own, 'exact', 'exact', 'none'),
  ];
  const ranges = own.random.flatMap((range, index) =>
    (['from', 'to'] as const).map((end) => formulaSlot(range, end, `random.${index}.${end}`, 'none')),
  );
  return [...formulas.map((slot) => ({ ...slot, locals })), ...ranges];
}

export function reliabilitySlots(cell: ReliabilityCell): Slot[] {
  return [toleranceSlot(cell), ...samplingSlots(cell), ...(cell.test === 'own' ? ownSlots(cell.own) : [])];
}

function familiesOf({ test, own }: ReliabilityCell): Family[] {
  if (test === 'estimators') return [];
  if (test === 'battery') return BATTERY;
  if (test === 'families') return FAMILY_NAMES.filter((name) => name !== 'stairs').map((name) => FAMILIES[name]);
  if (test !== 'own') return [FAMILIES[test]];
  const random = own.random.map((range) => ({ ...range, name: range.name.trim() }));
  return [{ ...own, title: 'Your formula', random, exact: own.exact.trim() ? own.exact : undefined }];
}

/** Draws in one task: some tenths of a second, so that all workers have their share and results come steadily. */
const PART = { slow: 5, quick: 50 };

export interface Part {
  family: Family;
  task: ReliabilityTask;
}

function familyTask(family: Family, methods: IntegrationMethod[], tolerance: string): ReliabilityTask {
  const { f, on, exact, random } = family;
  return { task: 'reliability', f, on, exact, random, methods, tolerance };
}

/** Without a closed form the true value is the costly part, and is shared by all methods. Else each is cached alone. */
export function reliabilityParts(cell: ReliabilityCell, resolver: Resolver, partSize?: number): Part[] | undefined {
  const base = resolver.task(reliabilitySlots(cell), (): ReliabilityTask => ({ task: 'reliability', methods: [] }));
  if (!base) return undefined;
  const methods = inOrder(cell.methods);
  const parts = familiesOf(cell).flatMap((family) => {
    const [draws, seed] =
      family.random.length > 0 ? [drawsSlot, seedSlot].map((slot) => resolver.count(slot(cell))!) : [1];
    const parameters = { ...base.parameters, ...family.derived };
    const groups = family.exact || methods.length === 0 ? methods.map((method) => [method]) : [methods];
    return groups.flatMap((group) => {
      const size = Math.min(draws, partSize ?? (family.exact && group[0] !== 'auto' ? PART.quick : PART.slow));
      return Array.from({ length: Math.ceil(draws / size) }, (_, part): Part => {
        const share = { skip: part * size, draws: Math.min(size, draws - part * size), seed };
        return { family, task: { ...familyTask(family, group, cell.tolerance), ...share, parameters } };
      });
    });
  });
  // All methods and families then advance together.
  return parts.sort((a, b) => a.task.skip! - b.task.skip!);
}

export function toleranceTask(cell: ReliabilityCell, resolver: Resolver): EvaluateTask | undefined {
  return resolver.task([toleranceSlot(cell)], () => ({ task: 'evaluate', expression: cell.tolerance }));
}

export function estimatorTasks(
  cell: ReliabilityCell,
  tolerance: number,
  resolver: Resolver,
): EstimatorTestTask[] | undefined {
  const [draws, seed] = [drawsSlot, seedSlot].map((slot) => resolver.count(slot(cell)));
  if (!draws || !seed) return undefined;
  return ESTIMATOR_NAMES.map((estimator) => ({
    task: 'estimator-test',
    estimator,
    tolerances: [tolerance],
    draws,
    seed,
  }));
}
