/** Reads the drawing out of an exported figure, and leaves its text, ticks, grid and legend behind. */

/**
 * @typedef {[x: number, y: number]} Point
 * @typedef {object} Shape In pixels.
 * @property {'area' | 'line' | 'dot' | 'ring' | 'cross'} kind The last three are marks, with their centre as the one point.
 * @property {Point[][]} runs
 * @property {string} colour As computed: `rgb(…)`.
 * @property {number} opacity
 * @property {number} size The width of a line, or of a mark.
 * @property {boolean} [dashed]
 * @typedef {{ left: number, top: number, right: number, bottom: number }} Frame
 */

/**
 * Runs in a page that holds only the figure, and so can use nothing from outside its own body.
 * @returns {{ frame: Frame, shapes: Shape[] }} The box of the axes, and the shapes in the order of painting.
 */
export function readShapes() {
  const AXES = '.xlines-above, .ylines-above, .overlines-above path';
  const LEFT_OUT = `${AXES}, defs, .infolayer, .gridlayer, .ticks, .pole *`;
  /** That of a round marker. Diamonds and stars reach farther, and are no heavier. */
  const LARGEST_DOT = 7;
  const ELLIPSE_POINTS = 90;

  /** @param {SVGGeometryElement} element @returns {Point[][]} */
  function runsOf(element) {
    const path = element.getAttribute('d');
    if (path === null) {
      const step = element.getTotalLength() / ELLIPSE_POINTS;
      const points = Array.from({ length: ELLIPSE_POINTS + 1 }, (_, index) => element.getPointAtLength(index * step));
      return [points.map(({ x, y }) => [x, y])];
    }
    /** @type {Point[][]} */
    const runs = [];
    let [x, y] = [0, 0];
    for (const [, command, rest] of path.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
      const numbers = (rest.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);
      if (!'MLHVhvZ'.includes(command)) throw new Error(`The path command ${command} is not read.`);
      if (command === 'M') runs.push([]);
      while (numbers.length > 0) {
        if ('MLHh'.includes(command)) x = Number(numbers.shift()) + (command === 'h' ? x : 0);
        if ('MLVv'.includes(command)) y = Number(numbers.shift()) + (command === 'v' ? y : 0);
        runs[runs.length - 1].push([x, y]);
      }
    }
    return runs;
  }

  const axes = [...document.querySelectorAll(AXES)]
    .map((axis) => axis.getBoundingClientRect())
    .filter(({ width, height }) => width + height > 0);
  const frame = {
    left: Math.min(...axes.map(({ left }) => left)),
    top: Math.min(...axes.map(({ top }) => top)),
    right: Math.max(...axes.map(({ right }) => right)),
    bottom: Math.max(...axes.map(({ bottom }) => bottom)),
  };

  /** @param {SVGGeometryElement} element @returns {Shape[]} */
  function shapesOf(element) {
    const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
    const outside = right < frame.left || left > frame.right || bottom < frame.top || top > frame.bottom;
    if (outside || element.closest(LEFT_OUT)) return [];
    const style = getComputedStyle(element.matches('.pole') ? element.querySelectorAll('path')[1] : element);
    /** @param {'fill' | 'stroke'} part */
    const paint = (part) => ({ colour: style[part], opacity: Number(style.opacity) * Number(style[`${part}Opacity`]) });

    /** @type {Point[][]} */
    const centre = [[[left + width / 2, top + height / 2]]];
    if (element.matches('.pole')) {
      const { e, f } = /** @type {DOMMatrix} */ (element.getScreenCTM());
      return [{ kind: 'cross', runs: [[[e, f]]], size: 9, ...paint('stroke') }];
    }
    if (element.matches('.branch-point')) return [{ kind: 'ring', runs: centre, size: width, ...paint('stroke') }];
    // A marker is drawn about the origin, and moved into place.
    if (element.matches('.point, g[fill] > path[transform]')) {
      return [{ kind: 'dot', runs: centre, size: Math.round(Math.min(width, height, LARGEST_DOT)), ...paint('fill') }];
    }

    const matrix = /** @type {DOMMatrix} */ (element.getScreenCTM());
    /** @type {Point[][]} */
    const runs = runsOf(element).map((run) =>
      run.map(([x, y]) => new DOMPoint(x, y).matrixTransform(matrix)).map(({ x, y }) => [x, y]),
    );
    const dashed = style.strokeDasharray !== 'none';
    return [
      { kind: 'area', runs, size: 0, ...paint('fill') },
      { kind: 'line', runs, size: parseFloat(style.strokeWidth), dashed, ...paint('stroke') },
    ];
  }

  const elements = /** @type {NodeListOf<SVGGeometryElement>} */ (
    document.querySelectorAll('path, ellipse, circle, .pole')
  );
  const shapes = [...elements].flatMap(shapesOf).filter(({ colour, opacity }) => colour !== 'none' && opacity > 0);
  if (shapes.length === 0 || !(frame.bottom > frame.top)) throw new Error('No plot was found in the figure.');
  return { frame, shapes };
}
