import { type ReactNode, useCallback, useMemo } from 'react';
import type { Decimal, MeasureResult, RuleResult, RuleTask } from '../../numerics/tasks/contract';
import type { Answer } from '../frame/useTask';
import { type Column, digitsInRange, indexColumn, rightAgainstLargest, rightInRange } from '../numbers/columns';
import { heightsOf, stems, weightArea } from '../plots/measureTraces';
import type { Draw } from '../plots/Plot';
import { axis, marker, seriesStyle, thin } from '../plots/style';
import { Indexed } from './Indexed';
import { PlotAndTable } from './PlotAndTable';

/** More stems than this merge into a block, and only slow the page. */
const MOST_STEMS = 150;

function drawRule(rule: RuleResult, measure: MeasureResult | undefined, style: number): Draw {
  return (palette) => {
    const [x, y] = [rule.nodes, rule.weights].map((values) => thin<Decimal>(values, MOST_STEMS).map(Number));
    const weight = measure?.curve.t.length ? measure.curve : undefined;
    const top = 1.12 * Math.max(...y);
    return {
      data: [
        ...(weight ? [{ ...weightArea(weight, palette.faint), hoverinfo: 'skip' as const }] : []),
        { ...stems(x, y, seriesStyle(palette, style).color), yaxis: 'y2' },
        {
          x,
          y,
          yaxis: 'y2',
          mode: 'markers',
          marker: marker(palette, style, x.length),
          hoverinfo: 'x+y',
          cliponaxis: false,
        },
      ],
      layout: {
        xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
        // The weight function is a backdrop, on a scale of its own.
        yaxis: { visible: false, fixedrange: true, range: weight && heightsOf(weight) },
        yaxis2: axis(palette, 'weight of the node', { overlaying: 'y', range: [0, top], showgrid: false }),
      },
    };
  };
}

function ruleColumns(rule: RuleResult | undefined): Column[] {
  const { nodes = [], weights = [] } = rule ?? {};
  const heading = (word: string, letter: string): ReactNode => (
    <>
      {word} <Indexed letter={letter} index="k" />
    </>
  );
  return [
    indexColumn('k', <var>k</var>, nodes.length, 1),
    {
      name: 'node',
      heading: heading('node', 't'),
      values: nodes,
      right: rightAgainstLargest(nodes, digitsInRange(rule)),
    },
    { name: 'weight', heading: heading('weight', 'λ'), values: weights, right: rightInRange(weights, rule) },
  ];
}

interface Props {
  rule: Answer<RuleTask>;
  measure: MeasureResult | undefined;
  /** Picks the colour and the marker. */
  style?: number;
}

/** A rule as stems over its weight function, and as a table. */
export function RuleFigures({ rule, measure, style = 0 }: Props): ReactNode {
  const { value } = rule;
  const draw = useMemo(() => value && drawRule(value, measure, style), [value, measure, style]);
  const columns = useCallback(() => ruleColumns(value), [value]);
  const stride = Math.ceil((value?.nodes.length ?? 0) / MOST_STEMS);
  const caption = (
    <>
      The rule {measure?.curve.t.length ? <small>over the shape of the weight function</small> : null}
      {stride > 1 && <small>(one node in {stride})</small>}
    </>
  );
  return (
    <PlotAndTable
      answer={rule}
      plot={{ title: 'The rule', caption, draw }}
      table={{ title: 'Nodes and weights', columns }}
    />
  );
}
