import { expect, test } from 'vitest';
import { atHand, slidesOf } from './slides';

const parameter = (name, value) => ({ id: name, kind: 'parameter', name, value });
const cells = [
  { id: 'text', kind: 'text', markdown: 'a' },
  parameter('a', '1'),
  parameter('b', '2 a'),
  parameter('size', '4'),
  parameter('unused', 'unused + a'),
  { id: 'w', kind: 'measure', name: 'w', measure: { form: 'weight', weight: 't^b', on: ['0', '1'] } },
  { id: 'C', kind: 'conditioning', name: 'C', measure: 'w', n: 'size', workingDigits: 'double', methods: [] },
];
const ids = (cells) => cells.map(({ id }) => id);

test('a parameter has a slide of its own only if it stands on no other', () => {
  expect(ids(slidesOf(cells))).toEqual(['text', 'unused', 'w', 'C']);
});

test('a slide has the parameters behind its cell, through measures and other parameters', () => {
  expect(ids(atHand(cells, 'C')).sort()).toEqual(['a', 'b', 'size']);
  expect(ids(atHand(cells, 'w')).sort()).toEqual(['a', 'b']);
  expect(ids(atHand(cells, 'unused'))).toEqual(['a']);
  expect(atHand(cells, 'text')).toEqual([]);
  expect(atHand(cells, 'deleted')).toEqual([]);
});
