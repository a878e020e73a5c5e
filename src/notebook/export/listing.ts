/** A rule or a recurrence as columns of numbers under a heading: what every format is written from. */
import type {
  Decimal,
  RecurrenceResult,
  RecurrenceTask,
  RuleResult,
  RuleTask,
  Success,
} from '../../numerics/tasks/contract';
import { RULE_TYPES } from '../rules/types';
import { describeChoice, describeMeasure, describeWorking } from './describe';

export interface ListedColumn {
  /** Of its array, in code and in JSON. */
  name: 'nodes' | 'orders' | 'weights' | 'scaled' | 'alpha' | 'beta';
  /** Of one entry, for the head of a table. */
  heading: string;
  tex: string;
  values: ArrayLike<Decimal>;
  /** Whether it holds whole numbers. */
  whole?: boolean;
}

export interface Listing {
  /** A rule with derivatives has a row for each term of its sum, so its nodes repeat. */
  kind: 'rule' | 'rule with derivatives' | 'recurrence';
  /** For a file. It is also a name that Python and MATLAB can load. */
  stem: string;
  /** What it is and how many digits hold, the title first. It holds users' text. */
  about: string[];
  columns: ListedColumn[];
  rows: number;
  task: RuleTask | RecurrenceTask;
  result: Success;
}

function describeAccuracy({ digits }: Listing['task'], result: Success, proviso: string): string[] {
  const { correctDigits, correctDigitsInRange, warnings } = result;
  const given = digits === undefined ? 'doubles' : `numbers of ${digits} digits`;
  const underflow =
    correctDigitsInRange === undefined ? '' : `, but as few as ${correctDigits} in those below 2.3e-308`;
  return [
    `Right digits: ${correctDigitsInRange ?? correctDigits}, in ${given}${underflow}. ${proviso}`,
    ...warnings.map(({ message }) => `Warning: ${message}`),
  ];
}

function ruleColumns({ nodes, weights, scaledWeights }: RuleResult): ListedColumn[] {
  const terms = Array.isArray(weights[0]) ? (weights as Decimal[][]) : undefined;
  const byTerm = (values: ArrayLike<Decimal>): ArrayLike<Decimal> =>
    terms?.flatMap((row, node) => row.map(() => values[node])) ?? values;
  const columns: (ListedColumn | undefined)[] = [
    { name: 'nodes', heading: 'node', tex: 't_k', values: byTerm(nodes) },
    terms && {
      name: 'orders',
      heading: 'order',
      tex: 'd_k',
      values: terms.flatMap((row) => [...row.keys()]),
      whole: true,
    },
    { name: 'weights', heading: 'weight', tex: '\\lambda_k', values: terms?.flat() ?? (weights as Decimal[]) },
    scaledWeights && { name: 'scaled', heading: 'scaled', tex: '\\lambda_k/w(t_k)', values: byTerm(scaledWeights) },
  ];
  return columns.filter((column) => column !== undefined);
}

export function ruleListing(task: RuleTask, result: RuleResult): Listing {
  const { type = 'gauss', n, f } = task;
  const { nodes, value, m } = result;
  const columns = ruleColumns(result);
  const derivatives = columns.some(({ whole }) => whole);
  const rational = m && type !== 'rational-fejer' ? 'rational ' : '';
  const title = `${rational}${RULE_TYPES[type].title} rule, n = ${n}${nodes.length === n ? '' : `, with ${nodes.length} nodes`}`;
  const term = derivatives ? 'the derivative of f of the given order at the node' : 'f(node)';
  const sum = typeof value === 'object' ? `${value.re} + (${value.im}) i` : value;
  return {
    kind: derivatives ? 'rule with derivatives' : 'rule',
    stem: `${rational}${type}_${n}`.replace(/\W/g, '_'),
    about: [
      `${title[0].toUpperCase()}${title.slice(1)}, from Quadrille`,
      ...describeMeasure(task),
      ...describeChoice(task, m),
      ...describeWorking(task),
      `The integral of f against the measure is about the sum of weight times ${term}.`,
      ...(result.scaledWeights ? ['Scaled: the weight of f over w(node).'] : []),
      ...(sum === undefined ? [] : [`Check: for f(t) = ${f} the sum is ${sum}`]),
      ...describeAccuracy(task, result, 'Nodes are measured against the largest.'),
    ],
    columns,
    rows: columns[0].values.length,
    task,
    result,
  };
}

export function recurrenceListing(task: RecurrenceTask, result: RecurrenceResult): Listing {
  const { alpha, beta } = result;
  return {
    kind: 'recurrence',
    stem: `recurrence_${task.n}`,
    about: [
      `Recurrence coefficients of the monic orthogonal polynomials, n = ${task.n}, from Quadrille`,
      ...describeMeasure(task),
      ...describeWorking(task),
      'p_(k+1)(t) = (t - alpha_k) p_k(t) - beta_k p_(k-1)(t) from k = 0; beta_0 is the total mass.',
      ...describeAccuracy(task, result, 'Alphas are measured against the largest of themselves and sqrt(beta_1).'),
    ],
    columns: [
      { name: 'alpha', heading: 'alpha', tex: '\\alpha_k', values: alpha },
      { name: 'beta', heading: 'beta', tex: '\\beta_k', values: beta },
    ],
    rows: alpha.length,
    task,
    result,
  };
}

/** The k of the first row. */
export const firstIndex = ({ kind }: Listing): number => (kind === 'recurrence' ? 0 : 1);
