/** What a method reached, in words. */
import type { ReactNode } from 'react';
import type { Approximation } from '../../../numerics/tasks/contract';

/** The digits that an error leaves right: to the nearest whole number, and never more than the rounding level allows. */
export function digitsText(log10Error: number, roundingLevel: number): string {
  const count = Math.min(Math.round(-log10Error), Math.floor(-roundingLevel));
  return count < 1 ? 'no digit' : `${count}\u00a0${count === 1 ? 'digit' : 'digits'}`;
}

/** What the last step reached, or the first that met the rounding level. */
export function reached(steps: Approximation[], roundingLevel: number, unit: string): ReactNode {
  const step = steps[steps.findLastIndex(({ log10Error }) => log10Error > roundingLevel) + 1] ?? steps.at(-1);
  return (
    step && (
      <>
        <b>{digitsText(step.log10Error, roundingLevel)}</b> with {step.n}&nbsp;{step.n === 1 ? unit : `${unit}s`}
      </>
    )
  );
}
