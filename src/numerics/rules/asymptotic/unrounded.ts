/** A classical rule before it is rounded to doubles: nodes as distances from an end, and weights with exponents. */
import { Pair } from '../../arithmetic/pairs';
import type { Batch } from './batch';

const WIDTH = 5;

export class Unrounded {
  /** Which of the frame's sides each node is measured on. Nodes are in ascending order of t. */
  readonly sides: Uint8Array;
  private readonly numbers: Float64Array;

  constructor(readonly n: number) {
    this.sides = new Uint8Array(n);
    this.numbers = new Float64Array(WIDTH * n);
  }

  /** Node j is number k of the batch. */
  store(j: number, side: number, { s, weight, exponent }: Batch, k: number): void {
    const { numbers } = this;
    this.sides[j] = side;
    numbers[WIDTH * j] = s[2 * k];
    numbers[WIDTH * j + 1] = s[2 * k + 1];
    numbers[WIDTH * j + 2] = weight[2 * k];
    numbers[WIDTH * j + 3] = weight[2 * k + 1];
    numbers[WIDTH * j + 4] = exponent;
  }

  s(j: number): Pair {
    return new Pair(this.numbers[WIDTH * j], this.numbers[WIDTH * j + 1]);
  }

  /** For a mass of 1, and over 2^exponent(j). */
  weight(j: number): Pair {
    return new Pair(this.numbers[WIDTH * j + 2], this.numbers[WIDTH * j + 3]);
  }

  exponent(j: number): number {
    return this.numbers[WIDTH * j + 4];
  }

  /** What the error of s is measured against: the wider gap to a neighbour, or |s| if that is less. */
  gap(j: number): number {
    const s = this.numbers[WIDTH * j];
    const to = (k: number): number => (this.sides[k] === this.sides[j] ? Math.abs(this.numbers[WIDTH * k] - s) : 0);
    return Math.min(Math.abs(s), Math.max(to(j - 1), to(j + 1)) || Infinity);
  }
}
