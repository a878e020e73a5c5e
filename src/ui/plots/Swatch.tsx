import type { ReactNode } from 'react';
import { usePalette } from './palette';
import { type MarkerName, seriesStyle } from './style';

export const OUTLINES: Record<MarkerName, string> = {
  circle: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  square: 'M-3.5-3.5h7v7h-7z',
  diamond: 'M0-5l5 5-5 5-5-5z',
  'triangle-up': 'M0-5l5 8h-10z',
  'triangle-down': 'M0 5l5-8h-10z',
  pentagon: 'M0-4.5l4.3 3.1-1.6 5h-5.4l-1.6-5z',
  star: 'M0-5.5l1.3 3.8h4l-3.2 2.4 1.2 3.8-3.3-2.3-3.3 2.3 1.2-3.8-3.2-2.4h4z',
};

/** A piece of a series' curve, to stand beside its name outside the plot. */
export function Swatch({ style }: { style: number }): ReactNode {
  const { color, symbol } = seriesStyle(usePalette(), style);
  return (
    <svg style={{ width: '1.5rem', height: '0.75rem' }} viewBox="-12 -6 24 12" aria-hidden>
      <path d="M-12 0h24" stroke={color} strokeWidth="1.75" />
      <path d={OUTLINES[symbol]} fill={color} />
    </svg>
  );
}
