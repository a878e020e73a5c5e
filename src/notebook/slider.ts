/** Maps a parameter's range to positions from 0 to `steps`, and back to short decimal text. */
import type { Notice } from '../numerics/tasks/contract';
import type { ParameterCell } from './cells/parameter';
import { readReal, roundTo } from './literals';

export interface Slider {
  steps: number;
  positionOf(value: number): number;
  textAt(position: number): string;
}

/** The least number of steps on a slider that has no step of its own; about one for every few pixels. */
const LEAST_STEPS = 100;
const LOG_STEPS = 200;

type Range = Pick<ParameterCell, 'min' | 'max' | 'step' | 'scale'>;

export function sliderOf(range: Range): Slider | Notice {
  const problem = (field: string, message: string): Notice => ({ code: 'bad-range', field, message });
  const [min, max, step] = [range.min, range.max, range.step].map(readReal);
  if (min === undefined) return problem('min', 'The lower end of the slider must be a plain number, such as 0.5.');
  if (max === undefined) return problem('max', 'The upper end of the slider must be a plain number, such as 2.');
  if (!(max > min && Number.isFinite(max - min))) return problem('max', 'The upper end must be above the lower end.');
  if (range.scale === 'log') {
    return min > 0 ? logSlider(min, max) : problem('min', 'A logarithmic slider needs a lower end above 0.');
  }
  if (range.step.trim() && !(step && step > 0 && step <= max - min)) {
    return problem('step', 'The step must be a positive number within the range, or blank.');
  }
  return linearSlider(min, max, step ?? 10 ** Math.floor(Math.log10((max - min) / LEAST_STEPS)));
}

/** The end to move, for a slider to reach a value that was typed beyond it. */
export function endToMove(range: Range, value: number): 'min' | 'max' | undefined {
  if (range.scale === 'log' && value <= 0) return undefined;
  if (value < (readReal(range.min) ?? -Infinity)) return 'min';
  return value > (readReal(range.max) ?? Infinity) ? 'max' : undefined;
}

const clampRound = (position: number, steps: number): number => Math.max(0, Math.min(steps, Math.round(position)));

function linearSlider(min: number, max: number, step: number): Slider {
  const steps = Math.round((max - min) / step);
  return {
    steps,
    positionOf: (value) => clampRound((value - min) / step, steps),
    // The rounding takes off binary noise, as in 0.30000000000000004.
    textAt: (position) => String(Math.min(max, roundTo(min + position * step, step / 1e4))),
  };
}

function logSlider(min: number, max: number): Slider {
  const step = (Math.log(max) - Math.log(min)) / LOG_STEPS;
  return {
    steps: LOG_STEPS,
    positionOf: (value) => (value > 0 ? clampRound((Math.log(value) - Math.log(min)) / step, LOG_STEPS) : 0),
    textAt: (position) => {
      if (position === 0 || position === LOG_STEPS) return String(position ? max : min);
      const value = Math.exp(Math.log(min) + position * step);
      return String(roundTo(value, (value * step) / 2));
    },
  };
}
