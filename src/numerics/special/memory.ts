/** Values of special functions that are kept for the length of one task. */
import { Balls } from '../arithmetic/ball';
import { type ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';

/** Cached values are computed at a multiple of this many bits, so that nearby precisions share them. */
const CACHE_STEP = 32;
const CACHE_SIZE = 256;

const memories: Map<unknown, unknown>[] = [];

/** The latest values of some function, which are kept until the next task begins. */
export class Memory<Key, T> {
  private readonly known = new Map<Key, T>();

  constructor() {
    memories.push(this.known);
  }

  get(key: Key): T | undefined {
    return this.known.get(key);
  }

  set(key: Key, value: T): void {
    if (this.known.size >= CACHE_SIZE) this.known.clear();
    this.known.set(key, value);
  }
}

/** Makes a task's result, and its count of work, independent of the tasks before it. */
export function forgetValues(): void {
  for (const known of memories) if (known.size > 0) known.clear();
}

/** Keeps the latest values of `f` at real arguments, such as the constant order of a function in a weight. */
export function cached<T>(f: (c: ComplexBalls, z: ComplexBall) => T): (c: ComplexBalls, z: ComplexBall) => T {
  const known = new Memory<string, T>();
  return (c, z) => {
    if (!c.isReal(z) || c.real.settling) return f(c, z);
    const bits = CACHE_STEP * Math.ceil(c.real.functionBits / CACHE_STEP);
    const { mid, radius } = z.re;
    const key = `${bits} ${mid.sign} ${mid.exponent} ${radius} ${mid.mantissa.toString(32)}`;
    const value = known.get(key) ?? f(new ComplexBalls(new Balls(bits)), z);
    known.set(key, value);
    return value;
  };
}
