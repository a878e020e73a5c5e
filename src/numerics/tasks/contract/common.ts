/** What all tasks and results share. */
import type { Notice } from '../../failure';
import type { Expression } from '../../measures/spec';

/** A double without `digits`, a decimal string with them. */
export type Decimal = number | string;
/** A rule of more than 5,000 nodes comes in typed arrays, which are many times quicker to make and to pass on. */
export type Decimals = Decimal[] | Float64Array;
export interface ComplexOf<T> {
  re: T;
  im: T;
}
export type Bound = number | 'inf' | '-inf';
export type Span = [from: number, to: number];

export interface TaskOptions {
  parameters?: Record<string, Expression>;
  /** Significant digits, 1 to 1000. Without it, numbers are doubles. */
  digits?: number;
  /** Pins the arithmetic, to show an instability. */
  workingDigits?: number | 'double';
}

export interface Accuracy {
  /** Right digits of the least accurate number. It may understate, and never overstates. */
  correctDigits: number;
  /** Where some numbers fell below the range of doubles: the right digits of all the others. */
  correctDigitsInRange?: number;
}

export interface Success extends Accuracy {
  ok: true;
  warnings: Notice[];
}
