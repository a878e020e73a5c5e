/** The part of the complex plane that is in view, and where its points lie on the screen. */
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import type { ComplexOf, Span } from '../../../../numerics/tasks/contract';
import type { Size } from '../../../widgets/useSize';

export type Point = ComplexOf<number>;

/** Fixed, and given to Plotly, so that the handles can be placed without asking it where the axes are. */
const MARGIN = { l: 48, r: 2, t: 6, b: 42 };

/** A rectangle that must be in view. Both axes have one scale, so more is shown along one of them. */
export interface View {
  centre: Point;
  width: number;
  height: number;
}

export class Viewport {
  readonly width: number;
  readonly height: number;
  readonly margin: typeof MARGIN;
  /** The length in the plane of one pixel. */
  readonly unit: number;
  readonly re: Span;
  readonly im: Span;

  constructor(
    readonly view: View,
    size: Size,
    /** Of the type, with which the margins grow. */
    scale = 1,
  ) {
    const [l, r, t, b] = [MARGIN.l, MARGIN.r, MARGIN.t, MARGIN.b].map((pixels) => Math.round(pixels * scale));
    this.margin = { l, r, t, b };
    this.width = Math.max(1, size.width - l - r);
    this.height = Math.max(1, size.height - t - b);
    this.unit = Math.max(view.width / this.width, view.height / this.height);
    const around = (centre: number, pixels: number): Span => [
      centre - (pixels * this.unit) / 2,
      centre + (pixels * this.unit) / 2,
    ];
    this.re = around(view.centre.re, this.width);
    this.im = around(view.centre.im, this.height);
  }

  /** In pixels from the top left corner of the plotting area. */
  toScreen({ re, im }: Point): { x: number; y: number } {
    return { x: (re - this.re[0]) / this.unit, y: (this.im[1] - im) / this.unit };
  }

  toPlane(x: number, y: number): Point {
    return { re: this.re[0] + x * this.unit, im: this.im[1] - y * this.unit };
  }

  shows({ re, im }: Point): boolean {
    return re >= this.re[0] && re <= this.re[1] && im >= this.im[0] && im <= this.im[1];
  }
}

/** Where a layer over the plotting area lies in the figure. */
export function frameOf({ margin, width, height }: Viewport): Record<'left' | 'top' | 'width' | 'height', number> {
  return { left: margin.l, top: margin.t, width, height };
}

/** A fitted view shows this many of the nearest poles, counting conjugates. */
const FITTED_POLES = 4;
const PADDING = 1.22;
/** At least this many times the width of the support, so that there is room to put a pole beside it. */
const LEAST_WIDTH = 1.6;

/** A branch point this many lengths of the support away is left out of view: all else would shrink to a dot. */
const FARTHEST_MARK = 4;

/** `marks` are other singularities, nearest first. The first is shown too. */
export function fitView(support: Span, poles: PlacedPole[], marks: Point[] = []): View {
  const isNear = ({ re, im }: Point): boolean =>
    Math.hypot(re - (support[0] + support[1]) / 2, im) < FARTHEST_MARK * (support[1] - support[0]);
  const nearest: Point[] = [...poles]
    .sort((a, b) => a.nearer - b.nearer)
    .flatMap((pole) => (pole.im === 0 ? [pole] : [pole, pole]))
    .slice(0, FITTED_POLES);
  nearest.push(...marks.slice(0, 1).filter(isNear));
  const reals = [...support, ...nearest.map(({ re }) => re)];
  const [left, right] = [Math.min(...reals), Math.max(...reals)];
  return {
    centre: { re: (left + right) / 2, im: 0 },
    width: Math.max(PADDING * (right - left), LEAST_WIDTH * (support[1] - support[0])) || 2,
    height: 2 * PADDING * Math.max(0, ...nearest.map(({ im }) => Math.abs(im))),
  };
}

/** Zooming stops while doubles can still tell one pixel from the next, and long before they overflow. */
const NARROWEST = 1e-11;
const WIDEST = 1e100;

/** Magnifies by `factor`, keeping the point `fixed` where it is. */
export function zoomed(view: View, factor: number, fixed = view.centre): View {
  const width = view.width / factor;
  if (width > WIDEST || width < NARROWEST * Math.max(Math.hypot(fixed.re, fixed.im), 1 / WIDEST)) return view;
  const towards = (part: keyof Point): number => fixed[part] + (view.centre[part] - fixed[part]) / factor;
  return { centre: { re: towards('re'), im: towards('im') }, width, height: view.height / factor };
}

export function panned(view: View, by: Point): View {
  return { ...view, centre: { re: view.centre.re + by.re, im: view.centre.im + by.im } };
}
