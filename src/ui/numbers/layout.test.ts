import { expect, test } from 'vitest';
import { rightAgainstLargest, rightInRange, tableText } from './columns';
import { layOut, type NumberStyle } from './layout';

/** Gaps as spaces, and unsure digits as question marks. */
function sketch(value: string | number, style?: NumberStyle) {
  const { negative, whole, fraction, exponent } = layOut(value, style)!;
  const runs = [...whole, ...fraction].map(
    ({ text, sure, gap }) => (gap ? ' ' : '') + (sure ? text : text.replace(/\d/g, '?')),
  );
  return (negative ? '-' : '') + runs.join('') + (exponent === undefined ? '' : `e${exponent}`);
}

test.each<[string | number, NumberStyle, string]>([
  [-0.5, { right: 13 }, '-0.50000 00000 000?? ?'],
  ['0.0012345678', { right: 4 }, '0.00123 4????'],
  ['123456.789', { right: 4 }, '1234??.???'],
  ['1.234567e-400', {}, '1.23456 7e-400'],
  ['1.2e5', {}, '1.2e5'],
  [0.26, { shown: 3, scientific: true }, '2.60e-1'],
  [-0, {}, '0'],
])('%s with %j is set as %s', (value, style, expected) => {
  expect(sketch(value, style)).toBe(expected);
});

test('a small node has fewer digits right than the largest', () => {
  expect([0, 1, 2].map(rightAgainstLargest([0, 0.002, 31], 14))).toEqual([14, 10, 14]);
});

test('a weight that underflowed has no digits right, and costs the others none', () => {
  expect([0, 1, 2].map(rightInRange([1e-300, 1e-320, 0], { correctDigits: 0, correctDigitsInRange: 15 }))).toEqual([
    15, 0, 0,
  ]);
});

test('a copied table has every digit, and no heading that a spreadsheet would run', () => {
  const columns = [
    { name: '=1+1', values: [0.1 + 0.2, null], shown: 3 },
    { name: 'a\tb', values: ['-1.000000000000000000001', { re: 1, im: -2 }] },
  ];
  expect(tableText(columns)).toBe("'=1+1\ta b\n0.30000000000000004\t-1.000000000000000000001\n\t1-2i\n");
});
