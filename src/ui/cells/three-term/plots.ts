/** The pictures of a three-term recurrence. */
import type { RecursionTraceResult } from '../../../numerics/tasks/contract';
import type { Line, Lines } from '../../plots/lines';

type Solution = NonNullable<RecursionTraceResult['solution']>;

const K = { title: '<i>k</i>', type: 'count' } as const;
const ORDER = { title: 'levels of the fraction, or start index', type: 'count' } as const;
const ERROR = { title: 'relative error', type: 'log10' } as const;

function directions(solution: Solution, part: 'sizes' | 'errors'): Line[] {
  return (['backward', 'forward'] as const).map((name, style) => {
    const y = solution[name][part];
    return { name, x: [...y.keys()], y, style, mode: y.length > 80 ? 'lines' : 'lines+markers' };
  });
}

export function sizePlot(solution: Solution): Lines {
  const { sizes } = solution;
  const truth: Line = { name: 'true', x: [...sizes.keys()], y: sizes, style: 'ink', dash: 'dot' };
  return {
    x: K,
    y: { title: '|<i>y<sub>k</sub></i>|', type: 'log10' },
    lines: [...directions(solution, 'sizes'), truth],
  };
}

export function errorPlot(solution: Solution): Lines {
  const levels = [{ at: solution.roundingLevel, name: 'rounding level' }];
  return { x: K, y: ERROR, lines: directions(solution, 'errors'), levels };
}

/** Their errors; or, where they have no limit, the convergents themselves. */
export function convergentPlot({ convergents: { orders, values, errors }, solution }: RecursionTraceResult): Lines {
  const line = { x: orders, style: 2, mode: orders.length > 80 ? 'lines' : 'lines+markers' } as const;
  if (!errors || !solution)
    return { x: ORDER, y: { title: 'real part' }, lines: [{ ...line, name: 'convergent', y: values }] };
  const levels = [{ at: solution.roundingLevel, name: 'rounding level' }];
  return { x: ORDER, y: ERROR, lines: [{ ...line, name: 'relative error', y: errors }], levels };
}
