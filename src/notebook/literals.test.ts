import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPoint, roundTo, writePoint } from './literals';

test('a written point reads back exactly', () => {
  const part = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  fc.assert(
    fc.property(part, part, (re, im) => {
      expect(readPoint(writePoint({ re, im }))).toEqual({ re, im });
    }),
    { seed: 1993, numRuns: 500 },
  );
});

test.each(['', 'omega', '1 2', '1 + 1e-12', '2i + 1', '0x10', '1e999', '1 +'])('"%s" is not a plain point', (text) => {
  expect(readPoint(text)).toBeUndefined();
});

test('rounding leaves a short decimal', () => {
  expect([roundTo(0.1 + 0.2, 0.004), roundTo(1234.5, 30), roundTo(-1e-9, 0.01)]).toEqual([0.3, 1230, 0]);
  expect([roundTo(1.5, 1e-24), roundTo(2e-310, 1e-312)]).toEqual([1.5, 2e-310]);
});
