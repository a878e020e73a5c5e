import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { type PlacedPole, placePoles } from '../../../../notebook/cells/compare/positions';
import { inDoubles } from '../../../../notebook/cells/compare/rates';
import type { CompareCell, ComparedRule } from '../../../../notebook/cells/compare/schema';
import type { CompareTasks } from '../../../../notebook/cells/compare/tasks';
import type { MeasureResult, PolesResult } from '../../../../numerics/tasks/contract';
import { useCell } from '../../../frame/context';
import { useTask } from '../../../frame/useTask';
import { type Column, PLOTTED_DIGITS } from '../../../numbers/columns';
import { Figure } from '../../../plots/Figure';
import { usePalette } from '../../../plots/palette';
import { Plot } from '../../../plots/Plot';
import { IconButton } from '../../../widgets/IconButton';
import { useSize } from '../../../widgets/useSize';
import type { Edit } from '../../view';
import type { Prediction } from '../usePredictions';
import { Marks } from './Marks';
import { planeLayers } from './planeLayers';
import { drawAxes } from './planePlot';
import { PoleLayer } from './PoleLayer';
import { ShadingCanvas } from './ShadingCanvas';
import { ShadingKey } from './ShadingKey';
import { useShading } from './useShading';
import { useView } from './useView';
import { Viewport, zoomed } from './viewport';

const ZOOM_STEP = 1.6;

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
  found: PolesResult | undefined;
  predictions: Prediction[];
  edit: Edit<CompareCell>;
  editPoles: Edit<CompareCell>;
}

/** The poles, over shading that shows for which z the rule integrates 1/(z - t) well. */
export function PlaneFigure({ tasks, rule, measure, found, predictions, edit, editPoles }: Props): ReactNode {
  const entries = tasks.cell.poles;
  const list = useTask(tasks.poleList(rule), { context: entries, redirect: onlyAboutPoles });
  const poles = placePoles(entries, list.value?.poles ?? [], list.solved?.context ?? []);
  const branchPoints = useMemo(() => found?.branchPoints.map(({ at }) => inDoubles(at)) ?? [], [found]);

  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const listing = !list.value && !list.failure && tasks.poleList(rule) !== undefined;
  const { view, setView, fit } = useView(listing ? undefined : measure?.window, poles, branchPoints, useCell().moving);
  const typeScale = usePalette((palette) => palette.scale);
  const viewport = useMemo(() => view && size && new Viewport(view, size, typeScale), [view, size, typeScale]);

  const shading = useShading(tasks, rule, viewport);
  const { map, relief, scale } = shading;
  const m = rule?.poles === 'none' ? 0 : (map?.m ?? Infinity);
  const draw = useMemo(() => viewport && drawAxes(viewport), [viewport]);

  const tools = (
    <>
      <ShadingKey cell={tasks.cell} edit={edit} shading={shading} hasPoles={rule?.poles !== 'none'} />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => view && setView(zoomed(view, ZOOM_STEP))} />
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => view && setView(zoomed(view, 1 / ZOOM_STEP))} />
      <IconButton icon={Scan} label="Fit the support and the nearest poles" onClick={fit} />
    </>
  );
  const shaded = viewport && relief && scale && { viewport, relief, scale };
  const marks = viewport &&
    measure && { viewport, measure, predictions, branchPoints, nodes: map?.nodes, style: rule?.style ?? 0 };
  return (
    <Figure
      title="Complex plane"
      tools={tools}
      table={() => poleColumns(poles, m)}
      outdated={shading.stale || list.stale}
      layers={(palette) => marks && planeLayers({ ...marks, palette, shaded, poles, m, label: rule?.label })}
    >
      <div className="figure-plot" ref={area} data-stale={shading.stale}>
        {shaded && <ShadingCanvas {...shaded} />}
        <Plot draw={draw} />
        {marks && <Marks {...marks} />}
      </div>
      {viewport && <PoleLayer {...{ viewport, setView, poles, m }} edit={editPoles} />}
    </Figure>
  );
}

function onlyAboutPoles<N extends { field?: string }>(notice: N): N | undefined {
  return notice.field?.startsWith('poles') ? notice : undefined;
}
