/** The plots and tables of a matrix functional. */
import type { MatrixFunctionalResult, MatrixRule, MatrixStep } from '../../../numerics/tasks/contract';
import { type Column, digitsInRange, indexColumn } from '../../numbers/columns';
import type { Line, Lines } from '../../plots/lines';

export const RULE_TITLES: Record<MatrixRule, string> = {
  gauss: 'Gauss',
  'radau-a': 'Radau at a',
  'radau-b': 'Radau at b',
  lobatto: 'Lobatto',
};
export const RULES = Object.keys(RULE_TITLES) as MatrixRule[];

export const VERDICTS = { lower: 'lower bound', upper: 'upper bound', exact: 'exact', estimate: 'estimate' };

const AGAINST = { title: 'number of free nodes <i>n</i>', type: 'count' } as const;

function lineOf(steps: MatrixStep[], name: string, style: Line['style'], at: (step: MatrixStep) => unknown): Line {
  const y = steps.map((step) => Number(at(step))).map((height) => (Number.isFinite(height) ? height : null));
  return { name, style, x: steps.map(({ n }) => n), y, mode: 'lines+markers' };
}

export function valueLines({ steps, value }: MatrixFunctionalResult): Lines {
  return {
    x: AGAINST,
    y: { title: 'sum' },
    lines: RULES.map((rule, style) => lineOf(steps, RULE_TITLES[rule], style, ({ rules }) => rules[rule]?.value)),
    levels: Number.isFinite(Number(value)) ? [{ at: Number(value), name: 'exact' }] : [],
  };
}

/** Without the exact value there are no errors, and the distance between the bounds stands for them. */
export function errorLines({ steps, value, roundingLevel }: MatrixFunctionalResult): Lines {
  const errors = RULES.map((rule, style) =>
    lineOf(steps, RULE_TITLES[rule], style, ({ rules }) => rules[rule]?.log10Error),
  );
  return {
    x: AGAINST,
    y: { title: value === undefined ? 'relative width' : 'relative error', type: 'log10' },
    lines: value === undefined ? [lineOf(steps, 'width', 'ink', (step) => step.log10Width)] : errors,
    levels: [{ at: roundingLevel, name: 'rounding level' }],
  };
}

export function valueColumns(result: MatrixFunctionalResult): Column[] {
  const columns = RULES.flatMap((rule): Column[] => {
    const sums = result.steps.map(({ rules }) => rules[rule]);
    return [
      { name: RULE_TITLES[rule], values: sums.map((sum) => sum?.value), right: digitsInRange(result) },
      { name: 'is', values: sums.map((sum) => sum && VERDICTS[sum.is]), verbatim: true },
    ];
  });
  return [indexColumn('n', undefined, result.steps.length, 1), ...columns];
}
