import fc from 'fast-check';
import { expect, it } from 'vitest';
import { logAdd } from './ball';
import * as big from './bigfloat';
import { pi } from './constants';
import { exp, log, sinCos } from './elementary';

const seeded = { seed: 1974, numRuns: 600 };
/** Beyond the tables, so that the general methods are the judge. */
const LONG = 640;
const bits = fc.integer({ min: 8, max: 500 });
const number = (min, max) =>
  fc
    .tuple(fc.bigInt({ min: 2n ** 519n, max: 2n ** 520n }), fc.integer({ min, max }), fc.constantFrom(1n, -1n))
    .map(([m, exponent, sign]) => big.fromBigInt(sign * m, exponent - 520));

function expectRounded(x, truth, precision) {
  expect(x.mantissa >> BigInt(x.length - 1)).toBe(1n);
  expect(2 ** (big.log2Of(big.sub(x, truth, 53)) - truth.exponent + precision)).toBeLessThan(0.65);
}

it('rounds exp all but correctly', () => {
  fc.assert(
    fc.property(number(-40, 21), bits, (x, precision) => expectRounded(exp(x, precision), exp(x, LONG), precision)),
    seeded,
  );
});

it('rounds log all but correctly, beside 1 and beside any power of two', () => {
  const twos = fc.constantFrom(0, 0, 0, 1, -1, 7, -(2 ** 40));
  fc.assert(
    fc.property(number(-30, 0), twos, bits, (excess, power, precision) => {
      const x = big.scale(big.add(big.ONE, big.mul(excess, big.fromNumber(0.9), 600), 600), power);
      expectRounded(log(x, precision), log(x, LONG), precision);
    }),
    seeded,
  );
});

it('rounds sin and cos all but correctly, beside their zeros too', () => {
  const turns = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -7e5, max: 7e5 }));
  fc.assert(
    fc.property(number(-26, 1), turns, bits, (rest, k, precision) => {
      const x = big.add(big.mul(pi(600), big.fromNumber(k / 2), 600), rest, 600);
      const truths = sinCos(x, LONG);
      sinCos(x, precision).forEach((value, part) => expectRounded(value, truths[part], precision));
    }),
    seeded,
  );
});

it('adds radii to no less than their sum', () => {
  for (let gap = 0; gap < 12; gap += 0.00731) {
    const excess = logAdd(-3, -3 - gap) - Math.log2(2 ** -3 + 2 ** (-3 - gap));
    expect(excess > -1e-15 && excess < 1e-5).toBe(true);
  }
});

it('compares as subtraction does', () => {
  const special = fc.constantFrom(big.ZERO, big.INFINITY, big.MINUS_INFINITY);
  const any = fc.oneof(
    special,
    fc.tuple(number(0, 1), fc.constantFrom(1, 2, 3, 520)).map(([x, length]) => big.round(x, length)),
  );
  fc.assert(
    fc.property(any, any, (a, b) => void expect(big.compare(a, b)).toBe(a === b ? 0 : big.sub(a, b, 8).sign)),
    seeded,
  );
});
