import { expect, test } from 'vitest';
import { evenRows, scrollTopOf } from './rows';

test.each([30_000, 1_000_000])('each of %i rows can be reached, within a height that browsers allow', (count) => {
  for (const row of [0, 1, 12_345, count - 20])
    expect(evenRows(count, scrollTopOf(row, count, 272), 272).rows[0]).toBe(row);
  const { rows, before, after } = evenRows(count, Infinity, 272);
  expect(rows.at(-1)).toBe(count - 1);
  expect(before + 25 * rows.length + after).toBeLessThan(2 ** 24);
});
