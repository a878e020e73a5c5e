import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import { Pair } from '../../arithmetic/pairs';
import { Scope } from '../../formula/bind';
import { realValue } from '../../formula/values';
import type { MeasureSpec } from '../../measures/spec';
import { gaussRule } from '../../recurrences/gauss';
import { readMeasure } from '../../tasks/measures/read';
import { Batch } from './batch';
import { Checks } from './checks';
import { classicalRule } from './classical-rule';
import { frameOf } from './frame';
import { FORMULA_BITS, LEAST_FORMULA_N } from './legendre';
import { Unrounded } from './unrounded';

const BITS = 256;
const r = bigFloats(BITS);

function build(measure: MeasureSpec, n: number, thorough: boolean) {
  const known = readMeasure(measure, new Scope()).known!;
  const frame = frameOf(known.classical!, n)!;
  const unrounded = new Unrounded(n);
  return { known, frame, unrounded, rule: classicalRule(frame, { thorough, unrounded })! };
}

const exponent = fc.oneof(
  fc.integer({ min: 1, max: 29 }).map((k) => `-1 + 1e-${k}`),
  fc.integer({ min: -1, max: 6 }).map((k) => `${k}/2`),
  fc.integer({ min: -999, max: 5000 }).map((k) => `${k}/1000`),
  fc.integer({ min: 5, max: 70 }).map((k) => `10^(${k}/10) - 1`),
);
const measures = fc.oneof(
  fc.tuple(exponent, exponent).map(([alpha, beta]) => ({ family: 'jacobi', alpha, beta })),
  exponent.map((alpha) => ({ family: 'jacobi', alpha, beta: alpha })),
  exponent.map((alpha) => ({ family: 'laguerre', alpha })),
  fc.constant({ family: 'hermite' }),
);

describe('a classical rule before rounding', () => {
  it('keeps its error bound, against eigenvectors in long arithmetic', () => {
    const property = fc.property(measures, fc.integer({ min: 1, max: 40 }), (measure, n) => {
      const builds = [false, true].map((thorough) => build(measure, n, thorough));
      const recurrence = builds[0].known.coefficients(2 * n, BITS);
      const { points, masses } = gaussRule(r, recurrence);
      for (const { frame, unrounded, rule } of builds) {
        for (let j = 0; j < n; j++) {
          const { anchor, stretch } = frame.sides[unrounded.sides[j]];
          const s = r.div(r.sub(points[j], realValue(anchor, BITS)), stretch.toBig());
          const nodeError = big.log2Of(r.sub(s, unrounded.s(j).toBig()));
          expect(nodeError).toBeLessThanOrEqual(Math.log2(unrounded.gap(j)) - rule.bits);
          const weight = r.mul(unrounded.weight(j).toBig(unrounded.exponent(j)), recurrence.beta[0]);
          expect(big.log2Of(r.sub(r.div(weight, masses[j]), big.ONE))).toBeLessThan(-rule.bits);
        }
      }
    });
    fc.assert(property, { seed: 4, numRuns: 120 });
  });

  it.each([LEAST_FORMULA_N - 1, LEAST_FORMULA_N, LEAST_FORMULA_N + 1, 265, 20_001])(
    "is the same by Legendre's formula as by marching, for n = %i",
    (n) => {
      const [quick, marched] = [false, true].map((thorough) => build({ family: 'legendre' }, n, thorough));
      expect(quick.rule.bits === FORMULA_BITS).toBe(n >= LEAST_FORMULA_N);
      const [a, b] = [quick.unrounded, marched.unrounded];
      let worst = 0;
      for (let j = 0; j < n; j++) {
        const [u, v] = [a, b].map((one) => one.weight(j).scale(2 ** one.exponent(j)));
        worst = Math.max(worst, Math.abs(a.s(j).minus(b.s(j)).high) / b.gap(j), Math.abs(u.minus(v).high) / v.high);
      }
      expect(worst).toBeLessThan(2 ** -FORMULA_BITS);
    },
  );
});

describe('the checks', () => {
  const n = 12;
  const { frame, unrounded, rule } = build({ family: 'laguerre', alpha: 0.5 }, n, false);
  function pass(spoil: (j: number, s: Pair, weight: Pair) => number | undefined) {
    const checks = new Checks(frame.equation);
    const batch = new Batch((zeros) => checks.take(zeros));
    for (let j = 0; j < n; j++) {
      const [s, weight] = [unrounded.s(j), unrounded.weight(j)];
      const index = spoil(j, s, weight);
      if (index !== undefined) batch.take(index, false, s, weight, unrounded.exponent(j));
    }
    batch.flush();
    return checks.pass(rule.bits);
  }

  it('pass a right rule', () => expect(pass((j) => j)).toBe(true));
  it('miss no node', () => expect(pass((j) => (j === n - 1 ? undefined : j))).toBe(false));
  it('see nodes out of order', () => expect(pass((j) => (j < 2 ? 1 - j : j))).toBe(false));
  it('see weights that are off in the 18th digit', () => {
    expect(pass((j, _, weight) => (weight.times(new Pair(1, 1e-18)), j))).toBe(false);
  });
  it('see a wrong node whose weight is negligible', () => {
    expect(pass((j, s) => (s.plusNumber(j === n - 1 ? 1e-11 : 0), j))).toBe(false);
  });
});
