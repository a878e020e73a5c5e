import './Float.css';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Where an element lies on the page, in pixels. */
export type Place = Record<'left' | 'top' | 'bottom', number>;

export function placeOf(element: Element): Place {
  const { left, top, bottom } = element.getBoundingClientRect();
  return { left: left + scrollX, top: top + scrollY, bottom: bottom + scrollY };
}

interface Props {
  place: Place;
  side: 'top' | 'bottom';
  children: ReactNode;
}

/** Lies over the page, just above or below a place. It takes no focus, and moves nothing. */
export function Float({ place, side, children }: Props): ReactNode {
  return createPortal(
    <div className="float" data-side={side} style={{ top: place[side] }}>
      <span style={{ flexBasis: place.left }} />
      {children}
    </div>,
    document.body,
  );
}
