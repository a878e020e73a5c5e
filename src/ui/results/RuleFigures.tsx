import { type ReactNode, useCallback, useMemo } from 'react';
import { ruleListing } from '../../notebook/export/listing';
import type { Decimal, Decimals, MeasureResult, RuleResult, RuleTask } from '../../numerics/tasks/contract';
import type { Answer } from '../frame/useTask';
import { type Column, digitsInRange, indexColumn, rightAgainstLargest, rightInRange } from '../numbers/columns';
import { heightsOf, stems, weightArea } from '../plots/measureTraces';
import type { Draw } from '../plots/Plot';
import { axis, margins, marker, seriesStyle, spread } from '../plots/style';
import { Indexed } from './Indexed';
import { PlotAndTable } from './PlotAndTable';

/** More stems than this merge into a block, and only slow the page. */
const MOST_STEMS = 150;
/** Where stems must be left out, the first to go are those at the ends that are this much shorter than the longest. */
const NEGLIGIBLE = 1e-6;

export function takesDerivatives(rule: RuleResult): rule is RuleResult & { weights: Decimal[][] } {
  return Array.isArray(rule.weights[0]);
}

/** Those of the integrand's values, without the derivatives. */
function valueWeights(rule: RuleResult): Decimals {
  return takesDerivatives(rule) ? rule.weights.map(([first]) => first) : (rule.weights as Decimals);
}

function drawnRows(weights: Decimals): number[] {
  if (weights.length <= MOST_STEMS) return spread(0, weights.length, MOST_STEMS);
  const size = (row: number): number => Math.abs(Number(weights[row]));
  let [first, last, longest] = [0, weights.length - 1, 0];
  for (let row = 0; row <= last; row++) longest = Math.max(longest, size(row));
  while (size(first) < NEGLIGIBLE * longest) first++;
  while (size(last) < NEGLIGIBLE * longest) last--;
  return spread(first, last + 1, MOST_STEMS);
}

function stemsOf(rule: RuleResult): { x: number[]; y: number[] } {
  const weights = valueWeights(rule);
  const rows = drawnRows(weights);
  return { x: rows.map((row) => Number(rule.nodes[row])), y: rows.map((row) => Number(weights[row])) };
}

function drawRule({ x, y }: ReturnType<typeof stemsOf>, measure: MeasureResult | undefined, style: number): Draw {
  return (palette) => {
    const weight = measure?.curve.t.length ? measure.curve : undefined;
    const [bottom, top] = [1.12 * Math.min(0, ...y), 1.12 * Math.max(0, ...y)];
    const [low, high] = weight ? heightsOf(weight) : [0, 1];
    // With negative weights, the two scales share their zero.
    const backdrop = [bottom < 0 && top > 0 ? (high * bottom) / top : low, high];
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
        // Room for the small weights of a large rule, beside the title of their axis.
        margin: margins(palette, { l: top < 0.01 ? 82 : 64 }),
        xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
        // The weight function is a backdrop, on a scale of its own.
        yaxis: { visible: false, fixedrange: true, range: backdrop },
        yaxis2: axis(palette, 'weight of the node', { overlaying: 'y', range: [bottom, top], showgrid: false }),
      },
    };
  };
}

const heading = (word: string, letter: string): ReactNode => (
  <>
    {word} <Indexed letter={letter} index="k" />
  </>
);

/** A column for each derivative. A node that does not take it has a blank. */
function derivativeColumns(rule: RuleResult & { weights: Decimal[][] }): Column[] {
  const rows: Decimal[][] = rule.weights;
  const orders = Math.max(...rows.map(({ length }) => length));
  return Array.from({ length: orders }, (_, order): Column => {
    const values = rows.map((row) => row[order]);
    return {
      name: order === 0 ? 'weight' : `weight of derivative ${order}`,
      heading: (
        <>
          weight of <var>f</var>
          {order < 4 ? ['', ' ′', ' ″', ' ‴'][order] : <sup> ({order})</sup>}
        </>
      ),
      values,
      right: rightInRange(values, rule),
    };
  });
}

function ruleColumns(rule: RuleResult | undefined): Column[] {
  const { nodes = [], scaledWeights } = rule ?? {};
  const weights = rule ? valueWeights(rule) : [];
  const scaled = (
    <>
      {heading('scaled', 'λ')} / <var>w</var>(<Indexed letter="t" index="k" />)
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
    ...(rule && takesDerivatives(rule)
      ? derivativeColumns(rule)
      : [{ name: 'weight', heading: heading('weight', 'λ'), values: weights, right: rightInRange(weights, rule) }]),
    ...(scaledWeights
      ? [{ name: 'scaled weight', heading: scaled, values: scaledWeights, right: rightInRange(scaledWeights, rule) }]
      : []),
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
  const { value, solved } = rule;
  const drawn = useMemo(() => value && stemsOf(value), [value]);
  const draw = useMemo(() => drawn && drawRule(drawn, measure, style), [drawn, measure, style]);
  const columns = useCallback(() => ruleColumns(value), [value]);
  const [shown, count] = [drawn?.x.length ?? 0, value?.nodes.length ?? 0];
  const remarks = [
    shown < count && `${shown} of its ${count.toLocaleString('en')} nodes`,
    measure?.curve.t.length && 'over the shape of the weight function',
  ];
  const caption = (
    <>
      The rule <small>{remarks.filter(Boolean).join(', ')}</small>
    </>
  );
  return (
    <PlotAndTable
      answer={rule}
      about={() => solved && ruleListing(solved.task, solved.value).about}
      wide={value && (takesDerivatives(value) || value.scaledWeights !== undefined)}
      plot={{ title: 'The rule', caption, draw }}
      table={{ title: 'Nodes and weights', columns }}
    />
  );
}
