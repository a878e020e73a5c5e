import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as big from './bigfloat';
import { pi } from './constants';
import { fromDecimal, toDecimal } from './decimal';
import * as elementary from './elementary';
import { nearbyFraction } from './fractions';
import { bitLength } from './integers';

const seeded = { seed: 1993, numRuns: 400 };
const double = fc.double({ min: -1e100, max: 1e100, noNaN: true }).filter((x) => Math.abs(x) > 1e-100);
const long = fc
  .tuple(fc.bigInt({ min: -(2n ** 300n), max: 2n ** 300n }), fc.integer({ min: -320, max: -280 }))
  .filter(([m]) => m !== 0n)
  .map(([m, scale]) => big.fromBigInt(m, scale));
const bits = fc.integer({ min: 8, max: 1200 });
const sharedBits = (x, truth) => big.log2Of(truth) - big.log2Of(big.sub(x, truth, 16));

describe('BigInt floats', () => {
  it('agree with IEEE doubles at 53 bits, ties aside', () => {
    const operations = [
      [big.add, (a, b) => a + b],
      [big.sub, (a, b) => a - b],
      [big.mul, (a, b) => a * b],
      [big.div, (a, b) => a / b],
    ];
    fc.assert(
      fc.property(double, double, (a, b) => {
        for (const [ours, theirs] of operations) {
          expect(big.toNumber(ours(big.fromNumber(a), big.fromNumber(b), 800))).toBe(theirs(a, b));
          const rounded = big.toNumber(ours(big.fromNumber(a), big.fromNumber(b), 53));
          expect(Math.abs(rounded - theirs(a, b))).toBeLessThanOrEqual(2 ** -52 * Math.abs(rounded));
        }
      }),
      seeded,
    );
  });

  it('keep their length and exponent right through cancellation', () => {
    fc.assert(
      fc.property(long, long, fc.nat(290), bits, (a, b, depth, precision) => {
        const near = big.add(a, big.scale(b, -depth), 2000);
        const result = big.sub(near, a, precision);
        expect(result.length).toBe(bitLength(result.mantissa));
        expect(sharedBits(result, big.scale(b, -depth))).toBeGreaterThanOrEqual(precision - 0.01);
      }),
      seeded,
    );
  });

  it('take roots that square back', () => {
    fc.assert(
      fc.property(long, bits, (x, precision) => {
        const root = big.sqrt(big.abs(x), precision);
        expect(sharedBits(big.mul(root, root, 4000), big.abs(x))).toBeGreaterThan(precision - 1.5);
      }),
      seeded,
    );
  });

  it('convert the whole range of doubles, and treat zero, infinity and NaN as they do', () => {
    for (const x of [5e-324, 2.2e-308, Number.MAX_VALUE, -(2 ** 31), 0.1, Infinity, NaN])
      expect(big.toNumber(big.fromNumber(x))).toBe(x);
    expect(big.div(big.ONE, big.ZERO, 53)).toBe(big.INFINITY);
    expect(big.sub(big.INFINITY, big.INFINITY, 53)).toBe(big.NAN);
    expect(big.mul(big.ZERO, big.INFINITY, 53)).toBe(big.NAN);
  });

  it('print as toPrecision does', () => {
    fc.assert(
      fc.property(double, fc.integer({ min: 1, max: 60 }), (x, digits) => {
        expect(toDecimal(big.fromNumber(x), digits)).toBe(x.toPrecision(digits));
      }),
      seeded,
    );
    expect(toDecimal(fromDecimal('9.9996e-123456789', 80), 4)).toBe('1.000e-123456788');
  });
});

describe('elementary functions', () => {
  it('agree with those of doubles', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-200, max: 700, noNaN: true }), (x) => {
        const at = big.fromNumber(x);
        const pairs = [
          [elementary.exp(at, 60), Math.exp(x)],
          [elementary.expm1(at, 60), Math.expm1(x)],
          [elementary.log(at, 60), Math.log(x)],
          [elementary.log1p(at, 60), Math.log1p(x)],
          [elementary.atan(at, 60), Math.atan(x)],
          [elementary.sinCos(at, 60)[0], Math.sin(x)],
          [elementary.sinCos(at, 60)[1], Math.cos(x)],
        ];
        for (const [ours, theirs] of pairs)
          expect(Math.abs(big.toNumber(ours) - theirs)).toBeLessThanOrEqual(5e-16 * Math.abs(theirs));
      }),
      seeded,
    );
  });

  it('invert each other at any precision, for tiny arguments too', () => {
    fc.assert(
      fc.property(long, fc.nat(200), bits, (y, depth, precision) => {
        const x = big.scale(y, -y.exponent - depth);
        const wide = precision + 8;
        expect(sharedBits(elementary.log1p(elementary.expm1(x, wide), wide), x)).toBeGreaterThan(precision);
        expect(sharedBits(elementary.atan(big.div(...elementary.sinCos(x, wide), wide), wide), x)).toBeGreaterThan(
          precision,
        );
      }),
      { ...seeded, numRuns: 150 },
    );
  });

  it('are relatively accurate beside a zero', () => {
    const rounded = pi(200);
    expect(sharedBits(elementary.sinCos(rounded, 100)[0], big.sub(pi(600), rounded, 200))).toBeGreaterThan(98);
  });
});

it('recognizes a fraction in its digits, and none in pi', () => {
  const x = big.div(big.fromNumber(-4679), big.fromNumber(258800), 160);
  expect(nearbyFraction(x, -150, 30)?.toFraction()).toBe('-4679/258800');
  expect(nearbyFraction(pi(160), -150, 30)).toBeUndefined();
});
