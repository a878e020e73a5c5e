/** Helpers on BigInt. Turning a number into a BigInt costs as much as a short product, so small ones are tabled. */

const TABLED = 8192;
const counts: bigint[] = Array.from({ length: TABLED }, (_, k) => BigInt(k));
const powers: (bigint | undefined)[] = new Array<bigint | undefined>(TABLED).fill(undefined);

/** `k` as a BigInt, for a whole k >= 0. */
export function count(k: number): bigint {
  return k < TABLED ? counts[k] : BigInt(k);
}

export function powerOfTwo(k: number): bigint {
  return k < TABLED ? (powers[k] ??= 1n << counts[k]) : 1n << BigInt(k);
}

const LEAST_EXPONENT = -1075;
const doublePowers = Float64Array.from({ length: 2100 }, (_, k) => 2 ** (k + LEAST_EXPONENT));

/** 2^k as a double, for a whole k. The operator is a call to `pow`, which costs as much as a short product. */
export function twoTo(k: number): number {
  return k < LEAST_EXPONENT ? 0 : k > 1023 ? Infinity : doublePowers[k - LEAST_EXPONENT];
}

/** m 2^k, rounded towards minus infinity. */
export function shift(m: bigint, k: number): bigint {
  return k >= 0 ? m << count(k) : m >> count(-k);
}

/** The number of bits of m >= 0. */
export function bitLength(m: bigint): number {
  const rounded = Number(m);
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded);
  if (rounded === Infinity) {
    const hex = m.toString(16);
    return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
  }
  const guess = Math.round(Math.log2(rounded));
  return m >= powerOfTwo(guess) ? guess + 1 : guess;
}

/** The square root of m, which has `length` bits, rounded down or one above that. Newton's method, doubling the bits. */
export function squareRoot(m: bigint, length: number): bigint {
  if (length <= 100) return BigInt(Math.floor(Math.sqrt(Number(m))));
  const dropped = (length >> 2) - 2;
  const guess = squareRoot(m >> count(2 * dropped), length - 2 * dropped) << count(dropped);
  return (guess + m / guess) >> 1n;
}
