import { expect, test } from 'vitest';
import { listSlots, readList } from './lists';

test.each([
  ['1, 1/2, 1/3', ['1', '1/2', '1/3']],
  ['[1, pi/2, max(1, 2)]', ['1', 'pi/2', 'max(1, 2)']],
  ['{1, 2,}', ['1', '2']],
  ['1 0.5 -2.5e-3 1/3', ['1', '0.5', '-2.5e-3', '1/3']],
  ['[7]', ['7']],
  ['1,', ['1']],
  // Left whole, so that the reader of formulas can point out the decimal comma.
  ['0,5; 0,25', ['0,5', '0,25']],
  ['1,,3', ['1', '', '3']],
])('“%s” is a list', (line, entries) => {
  expect(readList(line)).toEqual(entries);
});

test.each(['1/(k+1)', '1 - 2', '2 k', 'beta(k + 1, 2)', '[k+1][k+2]', '2\\,k', '3', ''])(
  '“%s” is one formula',
  (line) => {
    expect(readList(line)).toBe(line);
  },
);

test('entries are rewritten in place, whatever the earlier ones became', () => {
  const owner = { list: '[ a,1 ,  2a ]' };
  const slots = listSlots(owner, 'list', 'moments', 'k');
  expect(slots.map(({ field }) => field)).toEqual(['moments.0', 'moments.2']);
  for (const slot of slots) slot.write(slot.text.replace('a', 'alpha'));
  expect(owner.list).toBe('[ alpha,1 ,  2alpha ]');
});
