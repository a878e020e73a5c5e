export const LARGEST_SEED = 2147483646;
export const USUAL_SEED = 123456789;

/**
 * Uniform numbers in (0, 1) from Park and Miller's generator with the multiplier 48271, which is exact in doubles and so
 * gives the same draws in any language. The seed is a whole number from 1 to `LARGEST_SEED`.
 */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (48271 * state) % (LARGEST_SEED + 1)) / (LARGEST_SEED + 1);
}
