import { expect, it } from 'vitest';
import * as big from './bigfloat';
import { climb } from './ladder';

/** The recurrence y <- 11 y - 10/3, which stays at 1/3 and loses 3.5 bits a step. */
function unstable({ arithmetic: a }, steps) {
  const third = a.div(a.one, a.fromNumber(3));
  let y = third;
  for (let k = 0; k < steps; k++) y = a.sub(a.mul(a.fromNumber(11), y), a.div(a.fromNumber(10), a.fromNumber(3)));
  return { y: { values: [a.toBig(y)] } };
}
const rightBits = ({ result }) =>
  -big.log2Of(big.sub(big.mul(result.y.values[0], big.fromNumber(3), 9999), big.ONE, 16));

it('raises the precision until the bits are there', () => {
  const climbed = climb({ bits: 100 }, (rung) => unstable(rung, 200));
  expect(climbed.bits).toBeGreaterThanOrEqual(100);
  expect(rightBits(climbed)).toBeGreaterThanOrEqual(climbed.bits);
});

it('judges a pinned run against a free one', () => {
  const climbed = climb({ bits: 52, workingDigits: 'double' }, (rung) => unstable(rung, 8));
  expect(climbed.bits).toBeLessThan(35);
  expect(climbed.bits).toBeCloseTo(rightBits(climbed), 3);
});

it('claims no more than a discretization that fell short', () => {
  const climbed = climb({ bits: 52 }, (rung) => {
    rung.fellShort({ bits: 20, doubt: 0, reason: 'rough' });
    return unstable(rung, 0);
  });
  expect(climbed).toMatchObject({ bits: 20, reason: 'rough' });
});
