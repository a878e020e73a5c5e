/** A figure as one SVG that stands alone: light, on white, with its legend and its fonts. */
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { oneLine } from '../../notebook/export/comments';
import { type Drawing, snapshot } from '../plots/painter';
import type { Palette } from '../plots/palette';
import type { Draw } from '../plots/Plot';
import { baseLayout } from '../plots/style';
import type { Size } from '../widgets/useSize';
import { fontFaces, paperPalette } from './stylesheet';

/** What a figure draws itself, as SVG in the coordinates of its plot. It has no stylesheet. */
export interface Layers {
  size: Size;
  under?: ReactNode;
  over?: ReactNode;
  /** Room below the plot, for a key. */
  footer?: number;
}

export interface Picture extends Size {
  svg: string;
}

/** At the width of a page of text, its type is then of about 9 points. The window makes no difference. */
const PLOT_SIZE: Size = { width: 640, height: 380 };
const PADDING = 8;
/** More names than this would be a list and no legend. */
const MOST_NAMES = 8;

/** On the page, the names of the curves may stand outside the plot. */
function withLegend(drawing: Drawing): Drawing {
  const listed = (trace: Drawing['data'][number]): boolean =>
    Boolean(trace.name) && !('showlegend' in trace && trace.showlegend === false);
  const count = drawing.data.filter(listed).length;
  if (drawing.layout.showlegend || count < 2 || count > MOST_NAMES) return drawing;
  const data = drawing.data.map((trace) => ({ ...trace, showlegend: listed(trace) }));
  return { data, layout: { ...drawing.layout, showlegend: true } };
}

async function plotElement(draw: Draw, palette: Palette, size: Size): Promise<Element> {
  const { data, layout } = withLegend(draw(palette));
  const text = await snapshot({ data, layout: { ...baseLayout(palette), ...layout } }, size);
  // A label may hold characters that XML does not allow.
  const parsed = new DOMParser().parseFromString(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' '), 'image/svg+xml');
  if (parsed.querySelector('parsererror')) throw new Error('the plot could not be written as SVG');
  // In a program that takes a wider font, the legend would lose its last letters.
  for (const part of parsed.querySelectorAll('.legend [clip-path]')) part.removeAttribute('clip-path');
  return parsed.documentElement;
}

function rendered(node: ReactNode): Element {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(node));
  const element = holder.firstElementChild!.cloneNode(true) as Element;
  root.unmount();
  return element;
}

/** Several plots stand one above the other. `about` becomes the title and the description. */
export async function pictureOf(
  about: string[],
  draws: Draw[],
  layersOf?: (palette: Palette) => Layers | undefined,
): Promise<Picture> {
  const palette = paperPalette();
  const { size = PLOT_SIZE, under, over, footer = 0 }: Partial<Layers> = layersOf?.(palette) ?? {};
  const width = size.width + 2 * PADDING;
  const height = Math.max(1, draws.length) * size.height + footer + 2 * PADDING;
  const svg = rendered(
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontFamily={palette.font}>
      <title>{oneLine(about[0])}</title>
      <desc>{about.slice(1).map(oneLine).join('\n')}</desc>
      <style />
      <rect width={width} height={height} fill={palette.paper} />
      <g transform={`translate(${PADDING} ${PADDING})`}>
        {under}
        {draws.map((_, index) => (
          <g key={index} className="plot" transform={`translate(0 ${index * size.height})`} />
        ))}
        {over}
      </g>
    </svg>,
  );
  for (const [index, place] of svg.querySelectorAll('g.plot').entries()) {
    place.append(await plotElement(draws[index], palette, size));
  }
  const lettering = [...svg.querySelectorAll('text')].map(({ textContent }) => textContent).join('');
  svg.querySelector('style')!.textContent = await fontFaces(palette.font, lettering);
  return {
    width,
    height,
    svg: `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`,
  };
}

export const svgBlob = ({ svg }: Picture): Blob => new Blob([svg], { type: 'image/svg+xml' });

/** Over 300 dots to the inch at the width of a page of text. */
const PNG_WIDTH = 2400;

export async function pngBlob(picture: Picture): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(picture));
  try {
    await image.decode();
    const height = Math.round((PNG_WIDTH * picture.height) / picture.width);
    const canvas = new OffscreenCanvas(PNG_WIDTH, height);
    canvas.getContext('2d')!.drawImage(image, 0, 0, PNG_WIDTH, height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
