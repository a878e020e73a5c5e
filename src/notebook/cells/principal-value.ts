import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type {
  EvaluateTask,
  MeasureTask,
  PrincipalCurveTask,
  PrincipalOptions,
  PrincipalValueTask,
} from '../../numerics/tasks/contract';
import { LIVE_DIGITS, type LiveColumn, type LiveTable, publishedSchema, publishedSlots } from '../published';
import type { Resolver } from '../resolver';
import { errorOf, log10Size, referenceDigits } from '../rules/reference';
import { commonSlots, formulaSlot, type Slot } from '../slots';
import { type CellKind, common } from './kind';
import { namedMeasureTask } from './measure';

export const METHOD_TITLES = {
  gauss: 'Gauss, pole as a node',
  interpolatory: 'interpolatory',
  legendre: 'Gauss, without the kernel',
};

const method = v.picklist(['gauss', 'interpolatory', 'legendre']);

/** The relative errors of a method, with the pole at a number of the paper's, wherever the cell's has been dragged. */
const column = v.strictObject({ method, at: v.string() });

const schema = v.strictObject({
  ...common,
  kind: v.literal('principal-value'),
  f: v.string(),
  /** The pole. */
  at: v.string(),
  kernel: v.optional(v.picklist(['cauchy', 'coth']), 'cauchy'),
  method: v.optional(method, 'gauss'),
  published: v.optional(publishedSchema(column), () => []),
});

export type PrincipalValueCell = v.InferOutput<typeof schema>;

/** Whether the cell asks for the integral itself, and for no rule. */
export const isExact = ({ n }: PrincipalValueCell): boolean => /^\s*(exact)?\s*$/i.test(n);

/** With the Cauchy kernel there is nothing to leave out of the weight, and the two Gauss rules are the same. */
export const methodOf = ({ kernel, method }: PrincipalValueCell): PrincipalValueCell['method'] =>
  kernel === 'cauchy' && method === 'legendre' ? 'gauss' : method;

const slotsByName = (cell: PrincipalValueCell): ReturnType<typeof commonSlots> & Record<'f' | 'at', Slot> => ({
  ...commonSlots(cell, LIMITS.n),
  f: formulaSlot(cell, 'f', 'f', 't'),
  at: formulaSlot(cell, 'at', 'at', 'none'),
});

export interface PrincipalTasks {
  /** At the cell's precision: by the rule, or exactly. */
  value?: PrincipalValueTask;
  /** With a rule: its sum and the integral, to more digits, for the error. */
  sum?: PrincipalValueTask;
  exact?: PrincipalValueTask;
  curve?: PrincipalCurveTask;
  ruleCurve?: PrincipalCurveTask;
  position?: EvaluateTask;
  measure?: MeasureTask;
}

export function principalTasks(cell: PrincipalValueCell, resolver: Resolver): PrincipalTasks {
  const { measure, f, at, n, digits } = slotsByName(cell);
  const precision = resolver.count(digits);
  const options = (byRule: boolean): PrincipalOptions => ({
    measure: resolver.measure(cell.measure),
    f: cell.f,
    kernel: cell.kernel,
    ...(byRule && { n: resolver.count(n), method: methodOf(cell) }),
  });
  const value = (byRule: boolean, count: number | undefined): PrincipalValueTask | undefined =>
    resolver.task([measure, f, at, digits, ...(byRule ? [n] : [])], () => ({
      task: 'principal-value',
      ...options(byRule),
      at: cell.at,
      digits: count,
    }));
  const curve = (byRule: boolean): PrincipalCurveTask | undefined =>
    resolver.task([measure, f, ...(byRule ? [n] : [])], () => ({ task: 'principal-curve', ...options(byRule) }));

  return {
    value: value(!isExact(cell), precision),
    curve: curve(false),
    position: resolver.task([at], () => ({ task: 'evaluate', expression: cell.at })),
    measure: namedMeasureTask(measure, resolver),
    ...(!isExact(cell) && {
      sum: value(true, referenceDigits(precision)),
      exact: value(false, referenceDigits(precision)),
      ruleCurve: curve(true),
    }),
  };
}

function errorColumn(cell: PrincipalValueCell, { method, at }: v.InferOutput<typeof column>): LiveColumn {
  return {
    title: `${METHOD_TITLES[method]}, relative error at`,
    tex: `x = ${at}`,
    brief: true,
    figure: ({ n }, resolver, need) => {
      const tasks = principalTasks({ ...cell, method, at, n: String(n), digits: String(LIVE_DIGITS) }, resolver);
      const [exact, sum] = [need(tasks.exact), need(tasks.sum)];
      return exact && sum && 10 ** (log10Size(errorOf(exact, sum).value) - log10Size(exact.value));
    },
  };
}

export const principalValue: CellKind<PrincipalValueCell> = {
  schema,
  example: ({ id, freeName, measure }) =>
    v.parse(schema, {
      id,
      kind: 'principal-value',
      name: freeName('C'),
      measure: measure(),
      n: '4',
      f: 'cos(t)',
      at: '0.5',
    }),
  slots: (cell) => {
    const { n, ...others } = slotsByName(cell);
    return [...Object.values(others), ...(isExact(cell) ? [] : [n]), ...publishedSlots(cell.published)];
  },
  run(cell, resolver, solve) {
    const { value, exact } = principalTasks(cell, resolver);
    solve('value', value);
    solve('reference', exact);
  },
  published: (cell): LiveTable[] =>
    cell.published.map((table) => ({
      ...table,
      indices: ['n'],
      columns: table.columns.map((column) => errorColumn(cell, column)),
    })),
};
