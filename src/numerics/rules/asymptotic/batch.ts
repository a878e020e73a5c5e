/** Zeros on their way from the method that finds them. Loops over a batch take half the time of calls for each zero. */
import { twoTo } from '../../arithmetic/integers';
import type { Pair } from '../../arithmetic/pairs';
import type { ZeroSink } from './equation';

const SIZE = 128;

/** Zeros that share their side and their exponent, with the fields of `ZeroSink.take`. */
export class Batch implements ZeroSink {
  length = 0;
  mirrored = false;
  exponent = 0;
  readonly index = new Int32Array(SIZE);
  /** High and low parts by turns. */
  readonly s = new Float64Array(2 * SIZE);
  readonly weight = new Float64Array(2 * SIZE);

  constructor(private readonly use: (batch: Batch) => void) {}

  take(index: number, mirrored: boolean, s: Pair, weight: Pair, exponent: number): void {
    if (this.length === SIZE || mirrored !== this.mirrored || exponent !== this.exponent) {
      this.flush();
      this.mirrored = mirrored;
      this.exponent = exponent;
    }
    const j = this.length++;
    this.index[j] = index;
    this.s[2 * j] = s.high;
    this.s[2 * j + 1] = s.low;
    this.weight[2 * j] = weight.high;
    this.weight[2 * j + 1] = weight.low;
  }

  /** Must be called after the last zero. */
  flush(): void {
    if (this.length > 0) this.use(this);
    this.length = 0;
  }
}

/** 2^exponent as two factors, since it need not be a double itself. */
export const factorsOf = (exponent: number): number[] => [
  twoTo(Math.floor(exponent / 2)),
  twoTo(Math.ceil(exponent / 2)),
];
