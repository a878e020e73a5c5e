import { memo, type ReactNode } from 'react';
import { halfAxes } from '../../../../notebook/cells/compare/rates';
import type { Bound, MeasureResult } from '../../../../numerics/tasks/contract';
import { type Palette, usePalette } from '../../../plots/palette';
import { markerSize, seriesStyle } from '../../../plots/style';
import { OUTLINES } from '../../../plots/Swatch';
import type { Prediction } from '../usePredictions';
import { frameOf, type Point, type Viewport } from './viewport';

/** The size for which the outlines of markers are drawn. */
const OUTLINE_SIZE = 7.5;
/** Browsers draw a curve wrongly, or slowly, when it is this many pixels larger than the view. */
const FARTHEST = 1e5;

interface Props {
  viewport: Viewport;
  measure: MeasureResult;
  nodes: number[] | undefined;
  style: number;
  predictions: Prediction[];
  /** Branch points and essential singularities, on the real axis or above. */
  branchPoints: Point[];
}

export function BranchPoint({ palette, x, y }: { palette: Palette; x: number; y: number }): ReactNode {
  return (
    <circle className="branch-point" cx={x} cy={y} r={5} fill={palette.paper} stroke={palette.ink} strokeWidth={1.75} />
  );
}

/** The ellipses, the support, the nodes and the branch points. */
export function MarkShapes({
  palette,
  viewport,
  measure,
  nodes = [],
  style,
  predictions,
  branchPoints,
}: Props & { palette: Palette }): ReactNode {
  const axis = viewport.toScreen({ re: 0, im: 0 }).y;
  const across = (re: number): number => viewport.toScreen({ re, im: 0 }).x;
  const shown = (re: number): boolean => viewport.shows({ re, im: 0 });
  const clamped = (end: Bound): number =>
    Math.max(0, Math.min(viewport.width, across(end === 'inf' ? Infinity : end === '-inf' ? -Infinity : end)));
  const { color, symbol } = seriesStyle(palette, style);
  const size = (markerSize(nodes.length) * palette.scale) / OUTLINE_SIZE;

  return (
    <g fill="none">
      {predictions.map(({ id, style, range, obstacle }, index) => {
        const { re, im } = halfAxes(obstacle.log10Rho, range);
        // Rules that share an ellipse take turns along it.
        const sharing = predictions.filter((other) => other.obstacle.log10Rho === obstacle.log10Rho);
        const turn = sharing.indexOf(predictions[index]);
        return (
          re / viewport.unit < FARTHEST && (
            <ellipse
              key={id}
              cx={across((range[0] + range[1]) / 2)}
              cy={axis}
              rx={re / viewport.unit}
              ry={im / viewport.unit}
              stroke={seriesStyle(palette, style).color}
              strokeDasharray={`8 ${8 * (sharing.length - 1)}`}
              strokeDashoffset={-8 * turn}
            />
          )
        );
      })}
      {viewport.shows({ re: viewport.re[0], im: 0 }) && (
        <g stroke={palette.ink}>
          <path
            strokeWidth={2}
            d={measure.intervals.map(([from, to]) => `M${clamped(from)} ${axis}H${clamped(to)}`).join('')}
          />
          <path
            d={measure.atoms.t
              .filter(shown)
              .map((t) => `M${across(t)} ${axis - 6}v12`)
              .join('')}
          />
        </g>
      )}
      <g fill={color} stroke={palette.paper}>
        {nodes.filter(shown).map((t, index) => (
          <path key={index} d={OUTLINES[symbol]} transform={`translate(${across(t)} ${axis}) scale(${size})`} />
        ))}
      </g>
      {branchPoints
        .flatMap(({ re, im }) =>
          im === 0
            ? [{ re, im }]
            : [
                { re, im },
                { re, im: -im },
              ],
        )
        .filter((point) => viewport.shows(point))
        .map((point, index) => (
          <BranchPoint key={index} palette={palette} {...viewport.toScreen(point)} />
        ))}
    </g>
  );
}

export const Marks = memo(function Marks(marks: Props): ReactNode {
  return (
    <svg className="plane-layer" style={frameOf(marks.viewport)} aria-hidden>
      <MarkShapes palette={usePalette()} {...marks} />
    </svg>
  );
});
