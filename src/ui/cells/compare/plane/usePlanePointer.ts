/** Dragging a pole moves it, dragging the plane pans it, and a click or a tap adds a pole. */
import { type DOMAttributes, type PointerEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { movePole, newPole } from '../../../../notebook/rules/pole-edits';
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import type { CompareCell } from '../../../../notebook/cells/compare/schema';
import { roundTo, writePoint } from '../../../../notebook/literals';
import { useCell } from '../../../frame/context';
import { useMovement } from '../../../frame/useMovement';
import type { Edit } from '../../view';
import { panned, type Point, type View, type Viewport } from './viewport';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 3;
/** A pole this near the real axis is put on it. */
const SNAP_PIXELS = 7;

export interface PlaneControls {
  viewport: Viewport;
  setView(view: View): void;
  edit: Edit<CompareCell>;
}

interface Grip {
  pole: PlacedPole;
  /** -1 for the conjugate's handle. */
  side: number;
}

type Carried = Point & { key: string };

interface Gesture {
  pointer: number;
  start: { x: number; y: number };
  view: View;
  grip?: Grip;
  dragging: boolean;
}

export function pointerAt(event: { clientX: number; clientY: number }, layer: Element): { x: number; y: number } {
  const { left, top } = layer.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

export function usePlanePointer({ viewport, setView, edit }: PlaneControls): {
  /** For a handle to call when it is pressed, before the event reaches the layer. */
  grab(pole: PlacedPole, side: number): void;
  /** Where the pole in hand is. The cell may be a few moves behind. */
  carried?: Carried;
  handlers: DOMAttributes<HTMLElement>;
} {
  const grabbed = useRef<Grip>(undefined);
  const gesture = useRef<Gesture>(undefined);
  const setMoving = useMovement();
  const { pacer } = useCell();
  const [carried, setCarried] = useState<Carried>();

  function pointAt(x: number, y: number, side = 1): Point {
    // A pixel inside the edge, so that rounding does not take the handle out of view.
    const inside = (value: number, most: number): number => Math.max(1, Math.min(most - 1, value));
    const { re, im } = viewport.toPlane(inside(x, viewport.width), inside(y, viewport.height));
    const snapped = Math.abs(im) < SNAP_PIXELS * viewport.unit ? 0 : side * im;
    return { re: roundTo(re, viewport.unit), im: roundTo(snapped, viewport.unit) };
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    const grip = grabbed.current;
    grabbed.current = undefined;
    if (event.button !== 0 || gesture.current) return;
    // The layer holds the pointer, as a conjugate's handle goes when it reaches the axis.
    event.currentTarget.setPointerCapture(event.pointerId);
    const start = pointerAt(event, event.currentTarget);
    gesture.current = { pointer: event.pointerId, start, view: viewport.view, grip, dragging: false };
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    const held = gesture.current;
    if (held?.pointer !== event.pointerId) return;
    const { x, y } = pointerAt(event, event.currentTarget);
    const [dx, dy] = [x - held.start.x, y - held.start.y];
    if (!held.dragging && Math.hypot(dx, dy) < DRAG_PIXELS) return;
    if (!held.dragging) setView(held.view);
    held.dragging = true;
    if (!held.grip) return setView(panned(held.view, { re: -dx * viewport.unit, im: dy * viewport.unit }));
    const { pole, side } = held.grip;
    const from = viewport.toScreen({ re: pole.re, im: side * pole.im });
    setMoving(true);
    const to = pointAt(from.x + dx, from.y + dy, side);
    // React would otherwise leave it for the frame after this one.
    flushSync(() => setCarried({ ...to, key: pole.key }));
    pacer.offer(() => edit((draft) => movePole(draft, pole.address, writePoint(to))));
  }

  function onPointerUp(event: PointerEvent<HTMLElement>): void {
    const held = gesture.current;
    if (held?.pointer !== event.pointerId || held.dragging || held.grip) return;
    setView(held.view);
    edit((draft) => draft.poles.push(newPole(writePoint(pointAt(held.start.x, held.start.y)))));
  }

  function onLostPointerCapture(event: PointerEvent<HTMLElement>): void {
    if (gesture.current?.pointer !== event.pointerId || event.target !== event.currentTarget) return;
    gesture.current = undefined;
    pacer.flush();
    setCarried(undefined);
    setMoving(false);
  }

  return {
    grab: (pole, side) => (grabbed.current = { pole, side }),
    carried,
    handlers: { onPointerDown, onPointerMove, onPointerUp, onLostPointerCapture },
  };
}
