/** The runs side by side, with one clock and one window. */
import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { busiestPlace, checkpointsOf, spanOf } from '../../../notebook/cells/adaptive/tree';
import { bounded, unbounded } from '../../../numerics/adaptive/chart';
import type { IntegrandTask, IntegrateTask, Span } from '../../../numerics/tasks/contract';
import { keyOf } from '../../../workers';
import { QUIET, useTask } from '../../frame/useTask';
import { usePalette } from '../../plots/palette';
import { IconButton } from '../../widgets/IconButton';
import { PanelDetail } from './PanelDetail';
import { RunFigure } from './RunFigure';
import { SHADE_LIMITS, shades } from './tracePlot';
import { Transport } from './Transport';
import type { JudgedRun } from './useRuns';
import { useZoom } from './useZoom';

const ZOOM_STEP = 4;

function ShadeKey(): ReactNode {
  const colours = shades(usePalette()).slice(0, -1);
  const power = (exponent: number): ReactNode => (
    <span>
      10<sup>{String(exponent).replace('-', '−')}</sup>
    </span>
  );
  return (
    <span className="shade-key caption">
      Estimate over tolerance
      {power(SHADE_LIMITS[0])}
      <span aria-hidden>
        {colours.map((background) => (
          <i key={background} style={{ background }} />
        ))}
      </span>
      {power(SHADE_LIMITS.at(-1)!)}
    </span>
  );
}

/** The runs that ended before their first panel. Their verdicts say why. */
function Undrawn({ runs }: { runs: JudgedRun[] }): ReactNode {
  const titles = runs.filter(({ panels }) => panels.length === 0).map(({ method }) => METHODS[method].title);
  return (
    titles.length > 0 && (
      <p className="remark">There is no panel to draw for {new Intl.ListFormat('en-GB').format(titles)}.</p>
    )
  );
}

export function Replay({ runs, integrand }: { runs: JudgedRun[]; integrand: IntegrandTask | undefined }): ReactNode {
  const whole = useTask(integrand, QUIET).value;
  const zoom = useZoom((whole?.range.map(unbounded) as Span | undefined) ?? [0, 1]);
  const { chart, isWhole } = zoom;
  const part = useTask(
    integrand && !isWhole ? { ...integrand, window: [bounded(chart.from), bounded(chart.to)] } : undefined,
    QUIET,
  ).value;
  const curve = isWhole ? whole : (part ?? whole);

  const [clock, setClock] = useState(Infinity);
  const drawn = runs.filter(({ panels }) => panels.length > 0);
  const traces = drawn.map(({ panels }) => panels);
  const checkpoints = checkpointsOf(traces);
  // An index means nothing in another run, so a selection lasts as long as its task.
  const [selection, setSelection] = useState<{ task: IntegrateTask; index: number }>();
  const selectedKey = useMemo(() => keyOf(selection?.task), [selection]);
  const inspected = selection && runs.find(({ task }) => keyOf(task) === selectedKey);

  function zoomIn(): void {
    const span = inspected && spanOf(inspected.panels[selection.index]);
    const middle = span && chart.place((chart.share(span[0]) + chart.share(span[1])) / 2);
    const isNarrow = span && chart.share(span[1]) - chart.share(span[0]) < 1 / ZOOM_STEP;
    zoom.scale(ZOOM_STEP, isNarrow ? middle : busiestPlace(traces, [chart.from, chart.to]));
  }

  if (drawn.length === 0) return <Undrawn runs={runs} />;
  return (
    <>
      <div className="row replay-bar">
        <Transport checkpoints={checkpoints} clock={clock} onChange={setClock} />
        <ShadeKey />
        <span className="cluster">
          <IconButton icon={ZoomIn} label="Zoom in where the panels crowd" onClick={zoomIn} />
          <IconButton
            icon={ZoomOut}
            label="Zoom out"
            aria-disabled={isWhole}
            onClick={() => zoom.scale(1 / ZOOM_STEP)}
          />
          <IconButton
            icon={Maximize2}
            label="Show the whole range"
            aria-disabled={isWhole}
            onClick={() => zoom.show()}
          />
        </span>
      </div>
      <div className="runs" data-count={drawn.length}>
        {drawn.map((judged) => (
          <RunFigure
            key={judged.method}
            {...{ judged, curve, zoom, clock }}
            selected={judged === inspected ? selection?.index : undefined}
            onSelect={(index) => setSelection(index === undefined ? undefined : { task: judged.task, index })}
          />
        ))}
      </div>
      <Undrawn runs={runs} />
      {inspected ? (
        <PanelDetail
          judged={inspected}
          index={selection.index}
          onZoom={zoom.show}
          onClose={() => setSelection(undefined)}
        />
      ) : (
        <p className="remark screen-only">
          Click a panel to see its interpolant and its true error. Drag across a plot to zoom.
        </p>
      )}
    </>
  );
}
