import type { ReactNode } from 'react';
import type { MeasureResult } from '../../../numerics/tasks/contract';
import { heightsOf } from '../../plots/measureTraces';

/** The shape of a measure, in a box of 100 by 100. It is plain SVG, as a notebook may have dozens. */
export function Thumbnail({
  measure: { window, curve, atoms },
}: {
  measure: Pick<MeasureResult, 'window' | 'curve' | 'atoms'>;
}): ReactNode {
  const [low, high] = heightsOf(curve);
  const x = (t: number): string => (8 + (84 * (t - window[0])) / (window[1] - window[0] || 1)).toFixed(2);
  const y = (height: number): number => Math.max(-5, Math.min(105, 98 - (94 * (height - low)) / (high - low)));

  const points = curve.weight.flatMap((w, index) => (w === null ? [] : `${x(curve.t[index])} ${y(w).toFixed(2)}`));
  const heaviest = Math.max(...atoms.mass.map(Math.abs));
  const stems = atoms.t.map((t, index) => `M${x(t)} ${y(0)}V${y((high * atoms.mass[index]) / heaviest)}`);
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
      <path className="baseline" d={`M0 ${y(0)}H100`} />
      {points.length > 0 && (
        <>
          <path className="area" d={`M${x(curve.t[0])} ${y(0)}L${points.join('L')}V${y(0)}`} />
          <path d={`M${points.join('L')}`} />
        </>
      )}
      <path d={stems.join('')} />
    </svg>
  );
}
