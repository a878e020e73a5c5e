import { describe, expect, it } from 'vitest';
import { EpsilonTable } from './epsilon';
import { gonnetDoublyAdaptive } from './gonnet-doubly-adaptive';
import { gonnetRefined } from './gonnet-refined';
import { gonnetUpdate } from './gonnet-update';
import { kronrodRule } from './kronrod-panels';
import { basisAt, dot } from './legendre';
import { lobatto, secondExtension } from './lobatto';
import { qag } from './qag';
import { simpson } from './simpson';

/** The highest degree up to which every Legendre polynomial is integrated over [-1, 1]. */
function degreeOf(integrate) {
  let k = 0;
  while (Math.abs(integrate((x) => basisAt(x, k + 1)[k]) - (k === 0 ? Math.SQRT2 : 0)) < 1e-13) k++;
  return k - 1;
}

describe('the degree of exactness', () => {
  it.each([
    ['simpson', simpson, 5],
    ['lobatto', lobatto, 9],
    ['qag', qag, 31],
    ['gonnetUpdate', gonnetUpdate, 9],
    ['gonnetDoublyAdaptive', gonnetDoublyAdaptive, 33],
    ['gonnetRefined', gonnetRefined, 11],
  ])('of the first panel of %s', (_, routine, degree) => {
    const firstPanel = (f) => {
      const values: number[] = [];
      routine(f, -1, 1, { relative: 0, absolute: 1e6, record: ({ value }) => values.push(value) });
      return values[0];
    };
    expect(degreeOf(firstPanel)).toBe(degree);
  });

  it('is 19 for the 13-point extension, and for the Gauss rule within the Kronrod rule', () => {
    const { nodes, weights } = secondExtension();
    expect(degreeOf((f) => dot(weights, nodes.map(f)))).toBe(19);
    const gaussNodes = kronrodRule().nodes.filter((_, k) => k % 2 === 1);
    expect(degreeOf((f) => dot(kronrodRule().gaussWeights, gaussNodes.map(f)))).toBe(19);
  });
});

describe('the epsilon algorithm', () => {
  it('finds log 2 from 16 terms of the alternating harmonic series, and bounds its error', () => {
    const table = new EpsilonTable(1, 1 / 2);
    let sum = 1 / 2;
    const limits = Array.from({ length: 14 }, (_, k) => table.extend((sum += (-1) ** k / (k + 3))));
    expect(limits[2].errorEstimate).toBe(Infinity);
    expect(limits[13].errorEstimate).toBeLessThan(1e-8);
    expect(Math.abs(limits[13].value - Math.LN2)).toBeLessThan(limits[13].errorEstimate);
  });

  it('collapses on a sequence with equal steps', () => {
    const table = new EpsilonTable(1, 2);
    table.extend(3);
    expect(table.collapsed).toBe(true);
  });
});
