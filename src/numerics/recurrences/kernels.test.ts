import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bigFloats } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import { agreement } from '../arithmetic/ladder';
import { lanczos } from './lanczos';
import { measured } from './measured';
import { stieltjes } from './stieltjes';
import { fixedStieltjes } from './stieltjes-fixed';
import { PAIRS, stieltjesInWords } from './stieltjes-paired';
import { TRIPLES } from './stieltjes-tripled';

const r = bigFloats(400);
const third = r.div(big.ONE, big.fromNumber(3));

/** t^power exp(-t) on uneven points, which run out to where the masses are far below any double. */
function laguerreLike({ count, power, centre, unit, height }) {
  const places = Array.from({ length: count }, (_, j) => 900 * ((j + 0.5) / count) ** 3);
  return {
    points: places.map((t) => big.scale(r.mul(third, r.add(big.fromNumber(centre), big.fromNumber(t))), unit)),
    masses: places.map((t) => r.mul(third, big.fromLog2(height + power * Math.log2(t) - t * Math.LOG2E))),
  };
}

const KERNELS = [
  ['pairs', 94, (...given) => stieltjesInWords(PAIRS, ...given, Math.SQRT1_2)],
  ['triples', 144, (...given) => stieltjesInWords(TRIPLES, ...given, Math.SQRT1_2)],
  ['fixed point', 244, (...given) => fixedStieltjes(...given, 250)],
];

describe.each(KERNELS)("Stieltjes's procedure in %s", (_, bits, kernel) => {
  it('agrees with long floats, at any place and scale', () => {
    const shape = fc.record({
      count: fc.integer({ min: 150, max: 200 }),
      power: fc.integer({ min: 0, max: 20 }),
      centre: fc.constantFrom(0, -5, 1e12),
      unit: fc.integer({ min: -3000, max: 3000 }),
      height: fc.integer({ min: -3000, max: 3000 }),
    });
    fc.assert(
      fc.property(shape, fc.integer({ min: 1, max: 20 }), fc.boolean(), (given, n, halved) => {
        const discrete = laguerreLike(halved ? { ...given, centre: 0 } : given);
        const truth = halved ? stieltjes(r, discrete, n, true) : lanczos(r, discrete, n);
        expect(agreement(measured(kernel(discrete, n, halved)), measured(truth))).toBeGreaterThan(bits);
      }),
      { seed: 1884, numRuns: 12 },
    );
  });
});

it('leaves a measure of very different scales to floats', () => {
  const points = [0, 1e-9, 2e-9, 1, 1 + 1e-9, 1 + 2e-9].map(big.fromNumber);
  expect(fixedStieltjes({ points, masses: points.map(() => big.ONE) }, 3, false, 200)).toBeUndefined();
});
