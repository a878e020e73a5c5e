import { describe, expect, it } from 'vitest';
import { clenshawCurtis, downdate, interpolate, stencilOf, update } from './interpolant';
import { basisAt, distance, dot, norm, restrict } from './legendre';

const f = (x) => Math.exp(x) / (2 + x);
const at = (c, x) => dot(c, basisAt(x, c.length));
const direct = (nodes) => interpolate(stencilOf(nodes), nodes.map(f));
const { nodes } = clenshawCurtis(8);

describe('an interpolant in Legendre polynomials', () => {
  it.each([0, 3, 4, 8])('gains and loses node %i as direct interpolation would', (k) => {
    const [all, fewer] = [direct(nodes), direct(nodes.toSpliced(k, 1))];
    for (const [got, wanted] of [
      [update(fewer, nodes[k], f(nodes[k])), all],
      [downdate(all, nodes[k]), fewer],
    ]) {
      expect(got.c).toHaveLength(wanted.c.length);
      expect(distance(got.c, wanted.c)).toBeLessThan(1e-13);
      expect(distance(got.w, wanted.w)).toBeLessThan(1e-13 * norm(wanted.w));
    }
  });

  it('leaves out values that are not finite', () => {
    const values = nodes.map(f).with(0, Infinity).with(5, NaN);
    const kept = nodes.filter((_, k) => k !== 0 && k !== 5);
    expect(distance(interpolate(clenshawCurtis(8), values).c, direct(kept).c)).toBeLessThan(1e-13);
  });

  it('has the monic node polynomial, also at 33 nodes', () => {
    const stencil = clenshawCurtis(32);
    expect(at(stencil.w, 0.3) / stencil.nodes.reduce((total, x) => total * (0.3 - x), 1)).toBeCloseTo(1, 11);
  });

  it('is the same polynomial on either half', () => {
    const c = Array.from({ length: 34 }, (_, k) => Math.sin(k * k + 1));
    expect(at(restrict(c, 0), 0.2)).toBeCloseTo(at(c, -0.4), 12);
    expect(at(restrict(c, 1), 0.2)).toBeCloseTo(at(c, 0.6), 12);
  });

  it('has a norm at any scale', () => {
    for (const scale of [1e-200, 1, 1e200]) expect(norm([3 * scale, 4 * scale]) / scale).toBeCloseTo(5, 14);
  });

  it("has the thesis's condition number on the nodes of Algorithm 8", () => {
    expect(stencilOf([-1, -7 / 8, -3 / 4, -1 / 2, 0, 1 / 2, 3 / 4, 7 / 8, 1]).condition).toBeCloseTo(8.46, 1);
  });
});
