import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { EstimateTask, ExactnessTask, MeasureTask, ReferenceTask, RuleTask } from '../../numerics/tasks/contract';
import { LIVE_DIGITS, type LiveTable, publishedSchema, publishedSlots } from '../published';
import type { Resolver } from '../resolver';
import { choiceEntries, choiceOptions, choiceSlots } from '../rules/choice';
import { allPoleSlots, poleCountSlot, poleSchema, poleSpecs } from '../rules/poles';
import { referenceDigits } from '../rules/reference';
import { commonSlots, formulaSlot, optionalSlot, type Slot } from '../slots';
import { type CellKind, common, typed } from './kind';
import { namedMeasureTask } from './measure';

const schema = v.strictObject({
  ...common,
  kind: v.literal('rule'),
  /** An integrand to apply the rule to, or blank. */
  f: typed(),
  ...choiceEntries,
  poles: v.optional(v.array(poleSchema), () => []),
  /** How many of the nearest poles the rule takes; `fixed` means `m`. */
  nearest: v.optional(v.picklist(['2n', 'n', 'fixed', 'all']), '2n'),
  m: typed('2'),
  /** Whether to show each weight over the weight function at its node. */
  scaled: v.optional(v.boolean(), false),
  tab: v.optional(v.picklist(['nodes', 'exactness', 'constant', 'estimate', 'circle', 'code']), 'nodes'),
  published: v.optional(
    publishedSchema(v.strictObject({ quantity: v.picklist(['node', 'weight', 'value']) })),
    () => [],
  ),
});

export type RuleCell = v.InferOutput<typeof schema>;

/** All that the nodes and weights depend on. */
function ruleSlots(cell: RuleCell): Slot[] {
  const counted = cell.poles.length > 0 && cell.nearest === 'fixed' ? [poleCountSlot(cell, 'nearest')] : [];
  return [
    ...Object.values(commonSlots(cell, LIMITS.classicalN)),
    ...choiceSlots(cell),
    ...allPoleSlots(cell),
    ...counted,
  ];
}

const slots = (cell: RuleCell): Slot[] => [...ruleSlots(cell), ...optionalSlot(cell, 'f', 'f', 't')];

export const rule: CellKind<RuleCell> = {
  schema,
  example: ({ id, freeName, measure }) =>
    v.parse(schema, { id, kind: 'rule', name: freeName('Q'), measure: measure(), n: '8' }),
  slots: (cell) => [...slots(cell), ...publishedSlots(cell.published)],
  published,
  run(cell, resolver, solve) {
    const tasks = ruleTasks(cell, resolver);
    solve('rule', tasks.rule);
    if (cell.tab === 'exactness') solve('exactness', tasks.exactness);
    if (cell.tab === 'estimate') solve('reference', tasks.reference);
  },
};

export interface RuleTasks {
  n?: number;
  rule?: RuleTask;
  measure?: MeasureTask;
  exactness?: ExactnessTask;
  /** The rule with its scaled weights, in doubles. */
  circle?: RuleTask;
  /** These three need an integrand, and have more digits than the cell, so that a small error still has some. */
  sum?: RuleTask;
  reference?: ReferenceTask;
  estimate(by: EstimateTask['by']): EstimateTask | undefined;
}

export function ruleTasks(cell: RuleCell, resolver: Resolver): RuleTasks {
  const common = commonSlots(cell, LIMITS.classicalN);
  const [n, digits] = [resolver.count(common.n), resolver.count(common.digits)];
  const f = cell.f.trim() ? cell.f : undefined;

  function chosen(): Omit<ExactnessTask, 'task'> {
    const plain = { measure: resolver.measure(cell.measure), n: n!, digits, ...choiceOptions(cell, resolver) };
    if (cell.poles.length === 0) return plain;
    const counts = {
      '2n': '2n',
      n: 'n',
      fixed: resolver.count(poleCountSlot(cell, 'nearest')),
      all: undefined,
    } as const;
    return { ...plain, poles: poleSpecs(cell, resolver), nearest: counts[cell.nearest], method: cell.method };
  }
  const precise = { f: cell.f, digits: referenceDigits(digits) };
  const ofIntegral = (list: Slot[]): Slot[] => [...list, formulaSlot(cell, 'f', 'f', 't')];

  return {
    n,
    rule: resolver.task(slots(cell), () => ({ task: 'rule', ...chosen(), f, scaled: cell.scaled || undefined })),
    measure: namedMeasureTask(common.measure, resolver),
    exactness: resolver.task(ruleSlots(cell), () => ({ task: 'exactness', ...chosen() })),
    circle: resolver.task(ruleSlots(cell), () => ({ task: 'rule', ...chosen(), digits: undefined, scaled: true })),
    sum: resolver.task(ofIntegral(ruleSlots(cell)), () => ({ task: 'rule', ...chosen(), ...precise })),
    reference: resolver.task(ofIntegral([common.measure, common.digits]), () => ({
      task: 'reference',
      measure: resolver.measure(cell.measure),
      ...precise,
    })),
    estimate: (by) =>
      resolver.task(ofIntegral(ruleSlots(cell)), () => ({ task: 'estimate', ...chosen(), ...precise, by })),
  };
}

const PUBLISHED_TEX = { node: 't_k', weight: '\\lambda_k', value: String.raw`\textstyle\sum_k \lambda_k f(t_k)` };

/** Nodes and weights count from k = 1. */
function published(cell: RuleCell): LiveTable[] {
  return cell.published.map((table) => ({
    ...table,
    indices: table.rows.some(({ k }) => k !== undefined) ? ['n', 'k'] : ['n'],
    columns: table.columns.map(({ quantity }) => ({
      tex: PUBLISHED_TEX[quantity],
      figure: ({ n, k = 1 }, resolver, need) => {
        const result = need(ruleTasks({ ...cell, n: String(n), digits: String(LIVE_DIGITS) }, resolver).rule);
        const figure = { node: result?.nodes[k - 1], weight: result?.weights[k - 1], value: result?.value }[quantity];
        return typeof figure === 'object' ? undefined : figure;
      },
    })),
  }));
}
