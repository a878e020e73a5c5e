import { type ReactNode, useMemo } from 'react';
import type { CompareTasks } from '../../../notebook/cells/compare/tasks';
import type { CurveResult, MeasureResult, Span } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { QUIET, useTask, useTasks } from '../../frame/useTask';
import { type Column, PLOTTED_DIGITS } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { heightsOf, weightArea } from '../../plots/measureTraces';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, literal, margins, marker } from '../../plots/style';
import { useHeld } from '../../widgets/useHeld';

interface Nodes {
  label: string;
  style: number;
  t: number[];
}

/** The share of the plot's height that each rule's line of nodes takes. */
const LINE_SHARE = 0.07;

function drawIntegrand({ t, values }: CurveResult, rules: Nodes[]): Draw {
  const curve = { t, weight: values };
  const share = LINE_SHARE * rules.length;
  return (palette) => ({
    data: [
      { ...weightArea(curve, palette.muted), yaxis: 'y2', hoverinfo: 'x+y', showlegend: false },
      ...rules.map(({ label, style, t }, line) => ({
        name: literal(label) || ' ',
        x: t,
        y: t.map(() => -line),
        mode: 'markers' as const,
        marker: marker(palette, style, t.length),
        hoverinfo: 'x' as const,
        cliponaxis: false,
      })),
    ],
    layout: {
      showlegend: true,
      margin: margins(palette, { t: 30 }),
      xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
      yaxis: { visible: false, fixedrange: true, domain: [0, share || 0.01], range: [0.4 - rules.length, 0.6] },
      yaxis2: axis(palette, '<i>f</i>(<i>t</i>)', { domain: [share + 0.02, 1], range: heightsOf(curve) }),
    },
  });
}

function integrandColumns(curve: CurveResult | undefined, rules: Nodes[]): Column[] {
  const columns: Column[] = [
    { name: 't', heading: <var>t</var>, values: curve?.t ?? [] },
    { name: 'integrand', values: curve?.values ?? [] },
    ...rules.map(({ label, t }) => ({ name: `nodes of ${label}`, values: t })),
  ];
  return columns.map((column) => ({ ...column, shown: PLOTTED_DIGITS }));
}

/** The integrand, over a line of nodes for each rule. */
export function Integrand({ tasks, measure }: { tasks: CompareTasks; measure: MeasureResult | undefined }): ReactNode {
  const { moving } = useCell();
  const { rules } = tasks.cell;
  const answers = useTasks(
    useHeld(Object.fromEntries(rules.map((rule) => [rule.id, tasks.rule(rule)])), moving),
    QUIET,
  );
  const nodes = useHeld(
    rules.flatMap(({ id, label, style }): Nodes[] => {
      const { value, failure } = answers[id] ?? {};
      return value && !failure ? [{ label, style, t: Array.from<number | string>(value.nodes).map(Number) }] : [];
    }),
  );

  // On an infinite range the nodes reach well past the bulk of the weight.
  const places = [...(measure?.window ?? []), ...nodes.flatMap(({ t }) => t)];
  const window: Span = [Math.min(...places), Math.max(...places)];
  const { value, stale } = useTask(useHeld(measure && tasks.integrand(window), moving));
  const draw = useMemo(() => value && drawIntegrand(value, nodes), [value, nodes]);
  const title = value?.imaginary ? 'The real part of the integrand' : 'The integrand';
  return (
    <Figure
      title={title}
      caption={
        <>
          {title} <small>over the nodes of each rule</small>
        </>
      }
      stale={stale}
      table={() => integrandColumns(value, nodes)}
    >
      <Plot draw={draw} />
    </Figure>
  );
}
