import './PlaneFigure.css';
import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { type PlacedPole, placePoles } from '../../../../notebook/cells/compare/positions';
import type { CompareCell, ComparedRule } from '../../../../notebook/cells/compare/schema';
import type { CompareTasks } from '../../../../notebook/cells/compare/tasks';
import type { ErrorMapTask, MeasureResult } from '../../../../numerics/tasks/contract';
import { useCell } from '../../../frame/context';
import { QUIET, useTask } from '../../../frame/useTask';
import { type Column, PLOTTED_DIGITS } from '../../../numbers/columns';
import { Figure } from '../../../plots/Figure';
import { usePalette } from '../../../plots/palette';
import { Plot } from '../../../plots/Plot';
import { IconButton } from '../../../widgets/IconButton';
import { useSize } from '../../../widgets/useSize';
import type { Edit } from '../../view';
import { drawPlane, SHADED_DIGITS } from './planePlot';
import { PoleLayer } from './PoleLayer';
import { useView } from './useView';
import { Viewport, zoomed } from './viewport';

const ZOOM_STEP = 1.6;
/** Pixels between the points at which the error is computed. */
const GRID_SPACING = 5;

function gridOf({ re, im, width, height }: Viewport): Pick<ErrorMapTask, 're' | 'im' | 'size'> {
  // Odd counts, so that a centred view has a row on the real axis, where the wells of real poles are deepest.
  const count = (pixels: number): number => 2 * Math.ceil(pixels / GRID_SPACING / 2) + 1;
  return { re, im, size: [count(width), count(height)] };
}

function poleColumns(poles: PlacedPole[], m: number): Column[] {
  const sorted = [...poles].sort((a, b) => a.nearer - b.nearer);
  const standing = ({ onSupport, nearer }: PlacedPole): string =>
    onSupport ? 'on the support' : nearer < m ? 'used' : 'not used';
  return [
    { name: 'real part of the pole', values: sorted.map(({ re }) => re), shown: PLOTTED_DIGITS },
    { name: '± imaginary part', values: sorted.map(({ im }) => Math.abs(im)), shown: PLOTTED_DIGITS },
    { name: 'order', values: sorted.map(({ order }) => order), verbatim: true },
    { name: 'by the rule', values: sorted.map(standing), verbatim: true },
  ];
}

interface Props {
  tasks: CompareTasks;
  rule: ComparedRule | undefined;
  measure: MeasureResult | undefined;
  edit: Edit<CompareCell>;
}

/** The poles, over shading that shows for which z the rule integrates 1/(z - t) well. */
export function PlaneFigure({ tasks, rule, measure, edit }: Props): ReactNode {
  const entries = tasks.cell.poles;
  const list = useTask(tasks.poleList(rule), { context: entries, redirect: onlyAboutPoles });
  const poles = placePoles(entries, list.value?.poles ?? [], list.solved?.context ?? []);

  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const listing = !list.value && !list.failure && tasks.poleList(rule) !== undefined;
  const { view, setView, fit } = useView(listing ? undefined : measure?.window, poles, useCell().moving);
  const viewport = useMemo(() => view && size && new Viewport(view, size), [view, size]);

  const map = useTask(rule && viewport && tasks.errorMap(rule, gridOf(viewport)), QUIET);
  const m = map.value?.m ?? Infinity;
  const [shaded, style] = [rule && map.solved, rule?.style ?? 0];
  const draw = useMemo(
    () => viewport && measure && drawPlane(viewport, measure, shaded, style),
    [viewport, measure, shaded, style],
  );

  const tools = (
    <>
      <ShadingKey />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => view && setView(zoomed(view, ZOOM_STEP))} />
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => view && setView(zoomed(view, 1 / ZOOM_STEP))} />
      <IconButton icon={Scan} label="Fit the support and the nearest poles" onClick={fit} />
    </>
  );
  return (
    <Figure title="Complex plane" tools={tools} table={() => poleColumns(poles, m)}>
      <div className="figure-plot" ref={area} data-stale={map.stale}>
        <Plot draw={draw} />
      </div>
      {viewport && <PoleLayer {...{ viewport, setView, poles, m, edit }} />}
    </Figure>
  );
}

function onlyAboutPoles<N extends { field?: string }>(notice: N): N | undefined {
  return notice.field?.startsWith('poles') ? notice : undefined;
}

function ShadingKey(): ReactNode {
  const { shading } = usePalette();
  return (
    <span
      className="shading-key"
      title="The shading shows how many digits of the integral of 1/(z − t) the rule gets right"
    >
      <span className="shading-meaning">
        digits for 1/(<var>z</var> − <var>t</var>)
      </span>
      0<span className="shading-ramp" style={{ background: `linear-gradient(90deg, ${shading.join()})` }} />
      {SHADED_DIGITS}
    </span>
  );
}
