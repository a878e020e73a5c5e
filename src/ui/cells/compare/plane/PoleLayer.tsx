import './PoleLayer.css';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { deletePole, movePole } from '../../../../notebook/rules/pole-edits';
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import { roundTo, writePoint } from '../../../../notebook/literals';
import { useMovement } from '../../../frame/useMovement';
import { PoleHandle } from './PoleHandle';
import { type PlaneControls, pointerAt, usePlanePointer } from './usePlanePointer';
import { frameOf, panned, type Point, zoomed } from './viewport';

/** The nearest ones are drawn. More than this could not be told apart, let alone grabbed. */
const MOST_HANDLES = 120;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { re: -1, im: 0 },
  ArrowRight: { re: 1, im: 0 },
  ArrowUp: { re: 0, im: 1 },
  ArrowDown: { re: 0, im: -1 },
};
const BY_NUMBER = new Intl.Collator('en', { numeric: true });
const PAN_PIXELS = 40;
/** An arrow key moves a pole by the power of ten at or below this many pixels. */
const NUDGE_PIXELS = 15;
/** How far a wheel turns to double the scale. */
const WHEEL_DOUBLING = 200;

interface Props extends PlaneControls {
  poles: PlacedPole[];
  /** How many poles the rule takes. */
  m: number;
}

/** Lies over the plotting area, and takes the pointer and the keys. */
export function PoleLayer({ poles, m, ...controls }: Props): ReactNode {
  const { viewport, setView, edit } = controls;
  const layer = useRef<HTMLDivElement>(null);
  const { grab, carried, handlers } = usePlanePointer(controls);
  const setMoving = useMovement();

  // React's wheel listeners are passive, and could not keep the page from zooming too.
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { x, y } = pointerAt(event, layer.current!);
    setView(zoomed(viewport.view, 2 ** (-event.deltaY / WHEEL_DOUBLING), viewport.toPlane(x, y)));
  });
  useEffect(() => {
    const element = layer.current!;
    const listener = (event: WheelEvent): void => onWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, []);

  function panByKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.target !== event.currentTarget) return;
    event.preventDefault();
    const length = PAN_PIXELS * viewport.unit;
    setView(panned(viewport.view, { re: arrow.re * length, im: arrow.im * length }));
  }

  function onPoleKey(event: KeyboardEvent, pole: PlacedPole, side: number): void {
    if (event.key === 'Delete' || event.key === 'Backspace') {
      layer.current!.focus();
      setView(viewport.view);
      return edit((draft) => deletePole(draft, pole.address));
    }
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = 10 ** (Math.floor(Math.log10(NUDGE_PIXELS * viewport.unit)) - Number(event.shiftKey));
    const by = { re: arrow.re * step, im: arrow.im * step };
    const to = { re: roundTo(pole.re + by.re, step / 500), im: roundTo(pole.im + side * by.im, step / 500) };
    setMoving(true);
    setView(viewport.shows({ re: to.re, im: side * to.im }) ? viewport.view : panned(viewport.view, by));
    edit((draft) => movePole(draft, pole.address, writePoint(to)));
  }

  const handles = poles
    .map((pole) => (pole.key === carried?.key ? { ...pole, ...carried } : pole))
    .sort((a, b) => a.nearer - b.nearer)
    .flatMap((pole) => (pole.im === 0 ? [1] : [1, -1]).map((side) => ({ pole, side, key: `${pole.key} ${side}` })))
    .filter(({ pole, side }) => viewport.shows({ re: pole.re, im: side * pole.im }))
    .slice(0, MOST_HANDLES)
    // In an order that moving does not change, since a reordered element loses the focus.
    .sort((a, b) => BY_NUMBER.compare(a.key, b.key));

  return (
    <div
      ref={layer}
      className="pole-layer"
      style={frameOf(viewport)}
      role="application"
      aria-label="The plane. The arrow keys move the view or the chosen pole, and Delete removes a pole."
      tabIndex={0}
      onKeyDown={panByKey}
      onKeyUp={() => setMoving(false)}
      {...handlers}
    >
      {handles.map(({ pole, side, key }) => (
        <PoleHandle
          key={key}
          pole={{ ...pole, im: side * pole.im }}
          used={pole.nearer < m}
          viewport={viewport}
          onPointerDown={() => grab(pole, side)}
          onKeyDown={(event) => onPoleKey(event, pole, side)}
        />
      ))}
    </div>
  );
}
