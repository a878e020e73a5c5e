import type { ComponentProps, ReactNode } from 'react';
import type { PlacedPole } from '../../../../notebook/cells/compare/positions';
import { roundTo, writePoint } from '../../../../notebook/literals';
import type { Viewport } from './viewport';

interface Props extends ComponentProps<'button'> {
  pole: PlacedPole;
  used: boolean;
  viewport: Viewport;
}

export const CROSS = 'M-4-4l8 8m0-8l-8 8';

export function PoleHandle({ pole, used, viewport, ...button }: Props): ReactNode {
  const { x, y } = viewport.toScreen(pole);
  const [re, im] = [pole.re, pole.im].map((part) => roundTo(part, viewport.unit));
  const remarks = [pole.order > 1 && `of order ${pole.order}`, pole.onSupport ? 'on the support' : !used && 'not used'];
  const label = [`Pole at ${writePoint({ re, im })}`, ...remarks].filter(Boolean).join(', ');
  return (
    <button
      className="pole"
      style={{ translate: `${x}px ${y}px` }}
      aria-label={label}
      title={label}
      data-used={used || pole.onSupport}
      data-on-support={pole.onSupport}
      {...button}
    >
      <svg viewBox="-8 -8 16 16" aria-hidden>
        <path className="halo" d={CROSS} />
        <path d={CROSS} />
      </svg>
      {pole.order > 1 && <span className="pole-order">{pole.order}</span>}
      {pole.onSupport && <span className="pole-warning">on the support</span>}
    </button>
  );
}
