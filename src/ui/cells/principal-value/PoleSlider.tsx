import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { roundTo } from '../../../notebook/literals';
import type { Span } from '../../../numerics/tasks/contract';
import { useMovement } from '../../frame/useMovement';

const ARROWS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
/** An arrow key moves the pole by the power of ten at or below this share of the window. */
const NUDGE_SHARE = 1 / 30;

interface Props {
  /** The plotting area, in pixels. */
  frame: Record<'left' | 'top' | 'width' | 'height', number>;
  window: Span;
  x: number;
  /** The height of the value, from 0 to 1 where it is in view. */
  level: number | undefined;
  onChange(x: number): void;
}

/** The pole on the axis, with a line up through its value. A press anywhere in the plot takes it there. */
export function PoleSlider({ frame, window: [from, to], x, level, onChange }: Props): ReactNode {
  const setMoving = useMovement();
  const unit = (to - from) / frame.width;

  function move(position: number, resolution: number): void {
    setMoving(true);
    // Short of the ends, where there is no principal value.
    onChange(roundTo(Math.max(from + unit, Math.min(to - unit, position)), resolution));
  }

  function follow({ clientX, currentTarget, pointerId }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId))
      move(from + (clientX - currentTarget.getBoundingClientRect().left) * unit, unit);
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    // A finger may be about to scroll the page, and a press on the handle may be meant to focus it.
    if (event.pointerType === 'mouse' && event.target === event.currentTarget) follow(event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const step = 10 ** (Math.floor(Math.log10(NUDGE_SHARE * (to - from))) - Number(event.shiftKey));
    move(x + direction * step, Math.min(unit, step / 5));
  }

  const share = (x - from) / (to - from);
  const inView = share >= 0 && share <= 1;
  return (
    <div
      className="pole-slider"
      style={frame}
      onPointerDown={onPointerDown}
      onPointerMove={follow}
      onLostPointerCapture={() => setMoving(false)}
    >
      <div
        className="pole-slider-line"
        data-in-view={inView}
        style={{ left: `${100 * Math.max(0, Math.min(1, share))}%` }}
      >
        {inView && level !== undefined && level >= 0 && level <= 1 && (
          <span className="pole-slider-value" style={{ bottom: `${100 * level}%` }} />
        )}
        <span
          className="pole-slider-handle"
          role="slider"
          tabIndex={0}
          aria-label="Pole"
          aria-description="Drag it, or use the arrow keys; with Shift, a tenth of the step."
          aria-valuemin={from}
          aria-valuemax={to}
          aria-valuenow={x}
          onKeyDown={onKeyDown}
          onKeyUp={() => setMoving(false)}
          onBlur={() => setMoving(false)}
        >
          <svg viewBox="-8 -8 16 16" aria-hidden>
            <circle r="7.5" />
            <path d="M-3.2-3.2l6.4 6.4m0-6.4l-6.4 6.4" />
          </svg>
        </span>
      </div>
    </div>
  );
}
