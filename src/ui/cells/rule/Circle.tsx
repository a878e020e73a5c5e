import { type ReactNode, useMemo } from 'react';
import { finiteRange } from '../../../notebook/cells/compare/rates';
import type { MeasureResult, RuleResult, RuleTask, Span } from '../../../numerics/tasks/contract';
import { type Column, PLOTTED_DIGITS } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, marker, spread } from '../../plots/style';
import { Tex } from '../../widgets/Tex';
import { useTabTask } from './useTabTask';

const MOST_POINTS = 120;
const ARC_STEPS = 120;

interface Points {
  t: number[];
  heights: number[];
}

function pointsOf({ nodes, scaledWeights = [] }: RuleResult): Points {
  const rows = spread(0, nodes.length, MOST_POINTS);
  return {
    t: rows.map((row) => Number(nodes[row])),
    heights: rows.map((row) => (nodes.length * Number(scaledWeights[row])) / Math.PI),
  };
}

function drawCircle({ t, heights }: Points, [from, to]: Span): Draw {
  const radius = (to - from) / 2;
  const angles = Array.from({ length: ARC_STEPS + 1 }, (_, step) => (Math.PI * step) / ARC_STEPS);
  const arc = {
    x: angles.map((angle) => from + radius * (1 + Math.cos(angle))),
    y: angles.map((angle) => radius * Math.sin(angle)),
  };
  // Weights far off the circle would shrink it to a dot on axes of one scale.
  const isRound = heights.every((height) => Math.abs(height) < 2 * radius);
  return (palette) => ({
    data: [
      { ...arc, mode: 'lines', line: { color: palette.faint, width: 1.25 }, hoverinfo: 'skip' },
      { x: t, y: heights, mode: 'markers', marker: marker(palette, 0, t.length), hoverinfo: 'x+y' },
    ],
    layout: {
      xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
      yaxis: axis(palette, '<i>nλ<sub>k</sub></i> / <i>πw</i>(<i>t<sub>k</sub></i>)', {
        showgrid: false,
        ...(isRound && { scaleanchor: 'x' }),
      }),
    },
  });
}

function circleColumns({ t, heights }: Points, [from, to]: Span): Column[] {
  return [
    { name: 'node', values: t },
    { name: 'scaled weight', values: heights },
    { name: 'circle', values: t.map((x) => Math.sqrt(Math.max(0, (x - from) * (to - x)))) },
  ].map((column) => ({ ...column, shown: PLOTTED_DIGITS }));
}

/** The circle theorem: suitably scaled, Gauss weights lie on a half circle over the range. */
export function Circle({ task, measure }: { task?: RuleTask; measure?: MeasureResult }): ReactNode {
  const range = useMemo(() => measure && finiteRange(measure), [measure]);
  const { value, stale, messages } = useTabTask(range && task);
  const points = useMemo(() => value && pointsOf(value), [value]);
  const draw = useMemo(() => points && range && drawCircle(points, range), [points, range]);
  if (measure && !range)
    return <p className="remark">The circle theorem is about a weight function on one finite interval.</p>;
  const count = value?.nodes.length ?? 0;
  return (
    <div className="pair">
      <Figure
        title="The circle theorem"
        caption={<>The circle theorem {count > MOST_POINTS && <small>{MOST_POINTS} of the nodes</small>}</>}
        stale={stale}
        table={() => (points && range ? circleColumns(points, range) : [])}
      >
        <Plot draw={draw} />
      </Figure>
      <div className="aside">
        {messages}
        <p className="reading">
          <Tex>{String.raw`\displaystyle\frac{n\,\lambda_k}{\pi\,w(t_k)} \;\sim\; \sqrt{(t_k - a)(b - t_k)}`}</Tex>
        </p>
        <p className="remark">
          For most weight functions on [<var>a</var>, <var>b</var>], the scaled weights of the Gauss rule approach a
          half circle as the number of nodes <var>n</var> grows. They stray from it where <var>w</var> vanishes or is
          singular, and where a pole draws the nodes towards itself.
        </p>
      </div>
    </div>
  );
}
