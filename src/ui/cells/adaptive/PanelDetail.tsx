/** One panel of a run: what the method saw there, what it estimated, and what was true. */
import { X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { log10Distance } from '../../../notebook/cells/adaptive/judgement';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { spanOf } from '../../../notebook/cells/adaptive/tree';
import { log10Size } from '../../../notebook/rules/reference';
import { chartOf } from '../../../numerics/adaptive/chart';
import type { Panel, PanelResult, PanelTask, Span } from '../../../numerics/tasks/contract';
import { QUIET, useTask } from '../../frame/useTask';
import { type Column, PLOTTED_DIGITS } from '../../numbers/columns';
import { Num } from '../../numbers/Num';
import { Figure } from '../../plots/Figure';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, seriesStyle } from '../../plots/style';
import { IconButton } from '../../widgets/IconButton';
import { counted } from './counts';
import { ErrorSize } from './ErrorSize';
import { chartAxis, curveTrace, heightOf, nodeTrace } from './integrandPlot';
import type { JudgedRun } from './useRuns';

function drawPanel(panel: Panel, { t, values, interpolant }: PanelResult, style: number): Draw {
  return (palette) => {
    const chart = chartOf(...spanOf(panel));
    const { color } = seriesStyle(palette, style);
    const curves = [{ t, values }, ...(interpolant ? [{ t, values: interpolant }] : [])];
    const height = heightOf(chart, ...curves);
    const nodes = {
      ...nodeTrace(chart, height, [panel], color, panel.points.length > 40 ? 4 : 7),
      name: 'nodes',
      cliponaxis: false,
    };
    return {
      data: [
        { ...curveTrace(chart, curves[0], palette.muted), name: 'integrand' },
        ...curves.slice(1).map((curve) => ({ ...curveTrace(chart, curve, color, 'dash'), name: 'interpolant' })),
        nodes,
      ],
      layout: {
        xaxis: chartAxis(palette, chart),
        yaxis: axis(palette, '', { range: height, showgrid: false }),
        showlegend: true,
      },
    };
  };
}

const curveColumns = ({ t, values, interpolant }: PanelResult): Column[] => [
  { name: 't', values: t },
  { name: 'integrand', values, shown: PLOTTED_DIGITS },
  ...(interpolant ? [{ name: 'interpolant', values: interpolant, shown: PLOTTED_DIGITS }] : []),
];

/** The panel's value is a double, and no smaller error shows in it. */
const ROUNDING = -15;

function Findings({ panel, result }: { panel: Panel; result: PanelResult }): ReactNode {
  const { value, errorEstimate } = panel;
  if (result.divergent) return <p className="statement">The integral over this panel diverges.</p>;
  if (result.integral === undefined || value === null) {
    return <p className="remark">The true error of this panel could not be measured.</p>;
  }
  const [error, rounding] = [log10Distance(value, result.integral), log10Size(result.integral) + ROUNDING];
  const excess = errorEstimate === null || error <= rounding ? undefined : error - Math.log10(errorEstimate);
  const factor = (log10: number): ReactNode => <Num value={10 ** log10} shown={2} />;
  return (
    <>
      <p className="statement">
        True error: <ErrorSize log10={Math.max(error, rounding)} below={error <= rounding} />
      </p>
      {excess !== undefined && (
        <p className="statement">
          {excess === Infinity && <strong className="alarm">The estimate sees no error at all.</strong>}
          {excess > 0 && excess < Infinity && (
            <strong className="alarm">The estimate is too small, by a factor of {factor(excess)}.</strong>
          )}
          {excess <= 0 && <>The estimate is safe, by a factor of {factor(-excess)}.</>}
        </p>
      )}
    </>
  );
}

interface Props {
  judged: JudgedRun;
  index: number;
  onZoom(window: Span): void;
  onClose(): void;
}

export function PanelDetail({ judged: { method, task, panels }, index, onZoom, onClose }: Props): ReactNode {
  const panel = panels[index];
  const { trace: _trace, ...request } = task;
  const { solved, current } = useTask<PanelTask, Panel>(
    { ...request, task: 'panel', index },
    { ...QUIET, context: panel },
  );
  const { title, style } = METHODS[method];
  const draw = useMemo(
    () => (solved?.value.t.length ? drawPanel(solved.context, solved.value, style) : undefined),
    [solved, style],
  );
  const [from, to] = spanOf(panel).map((end) =>
    (Number.isFinite(end) ? String(end) : end > 0 ? '∞' : '-∞').replaceAll('-', '−'),
  );
  return (
    <div className="pair panel-detail">
      <Figure
        title="The selected panel"
        caption={`Panel ${index + 1} of ${title}`}
        stale={!current}
        table={() => (solved ? curveColumns(solved.value) : [])}
      >
        <Plot draw={draw} />
      </Figure>
      <div className="aside" role="status" aria-label="The selected panel’s errors">
        <p className="remark">
          From {from} to {to}, at depth {panel.depth}, with {counted(panel.points.length, 'node')}.
          {current && !solved?.value.interpolant && ' This method sums its samples, and fits no polynomial.'}
        </p>
        <p className="statement">
          Value: {panel.value === null ? 'not finite' : <Num value={panel.value} shown={PLOTTED_DIGITS} />}
        </p>
        <p className="statement">
          Estimated error:{' '}
          {panel.errorEstimate === null ? 'none' : <ErrorSize log10={Math.log10(panel.errorEstimate)} />}
        </p>
        {current && solved && <Findings panel={panel} result={solved.value} />}
        <div className="row tight">
          <button className="link" onClick={() => onZoom(spanOf(panel))}>
            Zoom to this panel
          </button>
          <IconButton icon={X} label="Close the panel" onClick={onClose} />
        </div>
      </div>
    </div>
  );
}
