/** Mathematical constants at any precision. Each keeps its longest value so far. */
import * as big from './bigfloat';
import type { BigFloat } from './bigfloat';

/** A real number, given to any number of bits on request. */
export type Real = (bits: number) => BigFloat;

/** Asks `real` only when more bits are wanted than it gave before, and then for half as many again. */
export function remembered(real: Real): Real {
  let known = 0;
  let value = big.NAN;
  return (bits) => {
    if (bits > known) {
      const wanted = Math.max(bits + 16, Math.ceil(1.5 * known));
      value = real(wanted);
      known = wanted;
    }
    return big.round(value, bits);
  };
}

/** The ratio p/q of a term to the one before it, and a factor c on that term alone. */
type Term = (k: bigint) => [p: bigint, q: bigint, c: bigint];

/** The first `terms` terms of a hypergeometric series, by binary splitting. */
function sumExactly(term: Term, terms: number, bits: number): BigFloat {
  const split = (from: number, to: number): [p: bigint, q: bigint, sum: bigint] => {
    if (to - from === 1) {
      const [p, q, c] = term(BigInt(from));
      return [p, q, p * c];
    }
    const middle = (from + to) >> 1;
    const [p1, q1, sum1] = split(from, middle);
    const [p2, q2, sum2] = split(middle, to);
    return [p1 * p2, q1 * q2, sum1 * q2 + p1 * sum2];
  };
  const [, q, sum] = split(0, terms);
  return big.div(big.fromBigInt(sum), big.fromBigInt(q, 0, bits + 8), bits);
}

/** The Chudnovskys' series, which gains 47 bits a term. */
export const pi: Real = remembered((bits) => {
  const term: Term = (k) =>
    k === 0n
      ? [1n, 1n, 13591409n]
      : [-(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n), k ** 3n * 10939058860032000n, 13591409n + 545140134n * k];
  const numerator = big.sqrt(big.fromBigInt(426880n ** 2n * 10005n), bits + 8);
  return big.div(numerator, sumExactly(term, Math.ceil(bits / 47) + 2, bits + 8), bits);
});

/** log 2 = (3/4) sum (-1)^k k!^2 / (2^k (2k + 1)!), which gains 3 bits a term. */
export const ln2: Real = remembered((bits) =>
  sumExactly((k) => (k === 0n ? [3n, 4n, 1n] : [-k, 8n * k + 4n, 1n]), Math.ceil(bits / 3) + 4, bits),
);

/** Lupas's series, which gains 2 bits a term. */
export const catalan: Real = remembered((bits) => {
  const term: Term = (j) => {
    const k = j + 1n;
    const ratio: [bigint, bigint] =
      j === 0n ? [1n, 18n] : [-32n * j ** 3n * (2n * j - 1n), ((4n * k - 1n) * (4n * k - 3n)) ** 2n];
    return [...ratio, 40n * k * k - 24n * k + 3n];
  };
  return sumExactly(term, Math.ceil(bits / 2) + 16, bits);
});

/** Brent and McMillan's quotient of Bessel series at n = 2^p, which errs by about exp(-4n). */
export const eulerGamma: Real = remembered((bits) => {
  const working = bits + 32;
  const p = Math.ceil(Math.log2(working / 5));
  let [u, v] = [0n, 0n];
  let a = -BigInt(p) * big.toBigInt(ln2(working), working);
  let b = 1n << BigInt(working);
  for (let k = 1n; b !== 0n; k++) {
    u += a;
    v += b;
    b = (b << BigInt(2 * p)) / (k * k);
    a = ((a << BigInt(2 * p)) / k + b) / k;
  }
  return big.div(big.fromBigInt(u), big.fromBigInt(v), bits);
});
