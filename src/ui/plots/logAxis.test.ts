import { expect, test } from 'vitest';
import { powerTicks } from './logAxis';

test('1 and 10 are written as they are, and other powers of ten with their exponent', () => {
  expect(powerTicks([-1.2, 2.1]).ticktext).toEqual(['10<sup>2</sup>', '10', '1', '10<sup>−1</sup>']);
});
