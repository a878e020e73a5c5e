import { expect, test } from 'vitest';
import { cellLabel } from './label';

test.each([
  ['## Things to try\n\n- Move the pole.', 'Text “Things to try”'],
  ['A **Gauss** rule with $n$ nodes is exact.', 'Text “A Gauss rule with n…”'],
  ['\n---', 'Text'],
])('the text %j is known by its first words', (markdown, label) => {
  expect(cellLabel({ id: 'a', kind: 'text', markdown }, 'Text')).toBe(label);
});
