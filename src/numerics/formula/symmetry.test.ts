import { expect, it } from 'vitest';
import { rightDigits, solved, valueOf } from '../../../test/digits';
import { FUNCTIONS } from '../special/functions';
import { formula } from './bind';
import { parityOf } from './symmetry';

it.each([
  ['cbrt(t)', -1],
  ['cbrt(sin(pi t)/(1 + abs(t)))^2', 1],
  ['cbrt(i t)', 0],
  ['cbrt(t sqrt(t^2 - 1))', 0],
])('gives %s the parity %i', (text, parity) => {
  expect(parityOf(formula(text, 't'))).toBe(parity);
});

it('does not take the cube root for odd off the real line', () => {
  const { value } = solved({ task: 'integrate', f: 're(cbrt(i t))', on: [-1, 1] });
  expect(rightDigits(value, valueOf('3 sqrt(3)/4'))).toBeGreaterThan(10);
});

it('relies on parities that hold in the plane and on the cuts', () => {
  for (const [name, { parity, parityOnLine }] of Object.entries(FUNCTIONS)) {
    if (!parity) continue;
    const offLine = parityOnLine || name === 'dawson' ? [] : ['2i', 'i/2', '1 + 2i'];
    for (const z of ['2', '1/2', ...offLine]) {
      const mirrored = `${parity === 'odd' ? '-' : ''}${name}(-(${z}))`;
      expect(valueOf(mirrored, 10), mirrored).toEqual(valueOf(`${name}(${z})`, 10));
    }
  }
});
