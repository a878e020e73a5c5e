/** The plane for an exported picture: its shading as paths, its poles, and a key in place of the page's controls. */
import type { ComponentProps, ReactNode } from 'react';
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import { oneLine } from '../../../../notebook/export/comments';
import type { Layers } from '../../../export/picture';
import type { Palette } from '../../../plots/palette';
import { seriesStyle } from '../../../plots/style';
import { OUTLINES } from '../../../plots/Swatch';
import { type Band, bandsOf, CONTOUR_OPACITY, CONTOUR_WIDTH, type Shaded } from './bands';
import { BranchPoint, MarkShapes } from './Marks';
import { CROSS } from './PoleHandle';
import { rampOf } from './ramp';
import { SHADING_TITLES, scaleEnds } from './ShadingKey';

interface Scene extends ComponentProps<typeof MarkShapes> {
  shaded?: Shaded;
  poles: PlacedPole[];
  /** How many poles the rule takes. */
  m: number;
  label?: string;
}

const KEY_LINE = 20;
/** A generous width of a letter of the key, which cannot be measured before it is drawn. */
const LETTER = 6.8;
const RAMP_WIDTH = 64;

const pathOf = ({ rings }: Band): string =>
  rings.map((ring) => `M${ring.map((point) => point.map((pixels) => pixels.toFixed(1)).join()).join(' ')}Z`).join('');

function Cross({ palette, used = true, order = 1 }: { palette: Palette; used?: boolean; order?: number }): ReactNode {
  return (
    <g opacity={used ? undefined : 0.38} strokeLinecap="round">
      <path d={CROSS} stroke={palette.paper} strokeOpacity={0.7} strokeWidth={3.75} />
      <path d={CROSS} stroke={palette.ink} strokeWidth={2} />
      {order > 1 && (
        <text x={7} y={-5} fontSize={11} fill={palette.ink}>
          {order}
        </text>
      )}
    </g>
  );
}

interface Entry {
  /** Drawn about its centre. */
  sign: ReactNode;
  width?: number;
  text: string;
}

function rampEntry({ relief, scale }: Shaded, palette: Palette): Entry {
  const [low, high] = scaleEnds(scale);
  const box = { x: -RAMP_WIDTH / 2, y: -5, width: RAMP_WIDTH, height: 10 };
  return {
    sign: (
      <>
        <linearGradient id="ramp">
          {rampOf(palette, relief, scale).map(([place, color], index) => (
            <stop key={index} offset={place} stopColor={color} />
          ))}
        </linearGradient>
        <rect {...box} fill="url(#ramp)" stroke={palette.faint} strokeWidth={0.5} />
      </>
    ),
    width: RAMP_WIDTH,
    text: `${low} to ${high} ${SHADING_TITLES[relief.isGain ? 'gain' : 'digits']}`,
  };
}

function entriesOf({ palette, shaded, poles, m, label, style, nodes, branchPoints, predictions }: Scene): Entry[] {
  const { color, symbol } = seriesStyle(palette, style);
  const entries: (Entry | false | undefined)[] = [
    { sign: <path d="M-6 0h12" stroke={palette.ink} strokeWidth={2} />, text: 'support' },
    nodes && { sign: <path d={OUTLINES[symbol]} fill={color} />, text: label?.trim() ? `nodes of ${label}` : 'nodes' },
    poles.some(({ nearer }) => nearer < m) && { sign: <Cross palette={palette} />, text: 'pole' },
    poles.some(({ nearer }) => nearer >= m) && {
      sign: <Cross palette={palette} used={false} />,
      text: 'pole not used',
    },
    branchPoints.length > 0 && { sign: <BranchPoint palette={palette} x={0} y={0} />, text: 'other singularity' },
    predictions.length > 0 && {
      sign: (
        <ellipse
          rx={6}
          ry={4}
          fill="none"
          stroke={predictions.length > 1 ? palette.muted : seriesStyle(palette, predictions[0].style).color}
        />
      ),
      text: 'Bernstein ellipse',
    },
    shaded && rampEntry(shaded, palette),
  ];
  return entries.filter((entry) => typeof entry === 'object');
}

/** Sets the entries in lines of that width, from the origin down. */
function layOutKey(entries: Entry[], lineWidth: number): { key: ReactNode; height: number } {
  let [x, y] = [0, KEY_LINE / 2];
  const key = entries.map(({ sign, width = 12, text }, index) => {
    const length = width + 6 + LETTER * text.length;
    if (x > 0 && x + length > lineWidth) [x, y] = [0, y + KEY_LINE];
    const place = `translate(${x + width / 2} ${y})`;
    x += length + 12;
    return (
      <g key={index} transform={place}>
        {sign}
        <text x={width / 2 + 6} y={4.5}>
          {oneLine(text)}
        </text>
      </g>
    );
  });
  return { key, height: y + KEY_LINE / 2 };
}

export function planeLayers(scene: Scene): Layers {
  const { viewport, palette, shaded, poles, m } = scene;
  const { margin, width, height } = viewport;
  const size = { width: width + margin.l + margin.r, height: height + margin.t + margin.b };
  const frame = { x: margin.l, y: margin.t, width, height };
  const shown = poles
    .flatMap((pole) => (pole.im === 0 ? [pole] : [pole, { ...pole, im: -pole.im }]))
    .filter((pole) => viewport.shows(pole));
  const branchPoints = scene.branchPoints.filter((point) => viewport.shows(point));
  const { key, height: footer } = layOutKey(entriesOf({ ...scene, poles: shown, branchPoints }), width);
  return {
    size,
    footer,
    under: shaded && (
      <svg {...frame} fillRule="evenodd" strokeOpacity={CONTOUR_OPACITY} strokeWidth={CONTOUR_WIDTH}>
        {bandsOf(shaded, palette).map((band, index) => (
          <path key={index} d={pathOf(band)} fill={band.color} stroke={index > 0 ? palette.ink : undefined} />
        ))}
      </svg>
    ),
    over: (
      <>
        <svg {...frame}>
          <MarkShapes {...scene} />
          {shown.map((pole, index) => {
            const { x, y } = viewport.toScreen(pole);
            return (
              <g key={index} className="pole" transform={`translate(${x} ${y})`}>
                <Cross palette={palette} used={pole.nearer < m} order={pole.order} />
              </g>
            );
          })}
        </svg>
        <g transform={`translate(${margin.l} ${size.height})`} fontSize={13} fill={palette.ink}>
          {key}
        </g>
      </>
    ),
  };
}
