/** Writes the shapes of a figure as a small SVG that follows the reader's theme. */
import { inBothThemes } from './colours.js';

/** @import { Frame, Point, Shape } from './shapes.js' */

/** In whole units, about three to a pixel of the gallery. */
const [WIDTH, HEIGHT] = [360, 240];
const PADDING = 16;
/** How far a simplified curve may stray. */
const TOLERANCE = 0.8;
/** Units for each pixel of a line's width, and of a mark's: both are far bolder than true scale, or they would vanish. */
const BOLD = { line: 2.2, mark: 1.5 };
/** Fainter lines, such as the outlines of contours, cannot be seen at this size. */
const LEAST_OPACITY = 0.2;

/**
 * The points that matter to the course of a line, by the method of Douglas and Peucker.
 * @param {Point[]} run
 * @returns {Point[]}
 */
function simplified(run) {
  if (run.length < 3) return run;
  const [[x0, y0], [x1, y1]] = [run[0], run[run.length - 1]];
  const [dx, dy] = [x1 - x0, y1 - y0];
  const distances = run.map(([x, y]) => {
    const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
  });
  const greatest = Math.max(...distances);
  if (greatest <= TOLERANCE) return [run[0], run[run.length - 1]];
  const farthest = distances.indexOf(greatest);
  return [...simplified(run.slice(0, farthest + 1)), ...simplified(run.slice(farthest)).slice(1)];
}

/** @param {Point[]} run */
function pathOf(run) {
  const points = run.map((point) => point.map(Math.round));
  const steps = points.slice(1).map(([x, y], index) => `${x - points[index][0]} ${y - points[index][1]}`);
  return `M${points[0].join(' ')}${steps.length > 0 ? 'l' : ''}${steps.join(' ')}`.replaceAll(' -', '-');
}

/**
 * A plot is stretched to fit. The complex plane keeps its proportions, and is cropped.
 * @param {Frame} frame @param {boolean} isPlane
 * @returns {(point: Point) => Point}
 */
function placing({ left, top, right, bottom }, isPlane) {
  const fit = [(WIDTH - 2 * PADDING) / (right - left), (HEIGHT - 2 * PADDING) / (bottom - top)];
  const cover = Math.max(WIDTH / (right - left), HEIGHT / (bottom - top));
  const [across, down] = isPlane ? [cover, cover] : fit;
  return ([x, y]) => [WIDTH / 2 + (x - (left + right) / 2) * across, HEIGHT / 2 + (y - (top + bottom) / 2) * down];
}

/** @param {Point} point @returns {Point} */
const clamped = ([x, y]) => [Math.max(0, Math.min(WIDTH, x)), Math.max(0, Math.min(HEIGHT, y))];

/**
 * @param {Shape} shape In the units of the miniature.
 * @returns {{ attributes: string, paths: string[] }}
 */
function drawn({ kind, runs, size, dashed }) {
  if (kind === 'area') {
    const rings = runs.map((run) => simplified(run.map(clamped))).filter((ring) => ring.length > 2);
    return { attributes: 'fill="currentColor"', paths: rings.map(pathOf) };
  }
  /** @param {number} width */
  const stroke = (width) => `stroke="currentColor" stroke-width="${Number(width.toFixed(1))}"`;
  if (kind === 'line') {
    const attributes = stroke(BOLD.line * size) + (dashed ? ' stroke-dasharray="6 9"' : '');
    return { attributes, paths: runs.filter((run) => run.length > 1).map((run) => pathOf(simplified(run))) };
  }
  const [[[x, y]]] = runs;
  const r = Math.round((BOLD.mark * size) / 2);
  if (kind === 'dot') return { attributes: stroke(BOLD.mark * size), paths: [`${pathOf([[x, y]])}h0`] };
  const path =
    kind === 'ring'
      ? `${pathOf([[x - r, y]])}a${r} ${r} 0 1 0 0-.1`
      : `${pathOf([[x - r, y - r]])}l${2 * r} ${2 * r}m0-${2 * r}l-${2 * r} ${2 * r}`;
  return { attributes: stroke(2 * BOLD.line), paths: [path] };
}

/**
 * It paints its own ground, and so stays legible in a browser that does not tell an image the theme.
 * @param {{ frame: Frame, shapes: Shape[] }} figure
 * @param {boolean} isPlane
 * @param {import('./colours.js').Themes} themes
 * @returns {string}
 */
export function miniature({ frame, shapes }, isPlane, themes) {
  const place = placing(frame, isPlane);
  const colours = [{ light: themes.light.paper[0], dark: themes.dark.paper[0] }];
  /** @type {{ attributes: string, paths: string[] }[]} */
  const layers = [{ attributes: 'class="c0" fill="currentColor"', paths: [`M0 0h${WIDTH}v${HEIGHT}H0`] }];

  for (const shape of shapes) {
    if (shape.kind === 'line' && shape.opacity < LEAST_OPACITY) continue;
    const { attributes: own, paths } = drawn({ ...shape, runs: shape.runs.map((run) => run.map(place)) });
    if (paths.length === 0) continue;
    const colour = inBothThemes(shape.colour, isPlane && shape.kind === 'area' ? 'shading' : 'others', themes);
    let index = colours.findIndex(({ light, dark }) => light === colour.light && dark === colour.dark);
    if (index < 0) index = colours.push(colour) - 1;
    const attributes = `class="c${index}" ${own}${shape.opacity < 1 ? ` opacity="${shape.opacity.toFixed(2)}"` : ''}`;
    const last = layers[layers.length - 1];
    // Two areas in one path would cut holes in each other.
    if (last.attributes === attributes && shape.kind !== 'area') last.paths.push(...paths);
    else layers.push({ attributes, paths });
  }

  /** @param {'light' | 'dark'} theme */
  const rules = (theme) => colours.map((colour, index) => `.c${index}{color:${colour[theme]}}`).join('');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">`,
    `<style>${rules('light')}@media(prefers-color-scheme:dark){${rules('dark')}}</style>`,
    ...layers.map(({ attributes, paths }) => `<path ${attributes} d="${[...new Set(paths)].join('')}"/>`),
    '</svg>\n',
  ].join('\n');
}
