/** Counts right digits in exact decimal arithmetic, with none of the project's own numerics. */
import { expect } from 'vitest';
import { compute } from '../src/numerics';

const PLACES = /^(-?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i;

function exact(x): [bigint, number] {
  const [, sign, whole, fraction, power = '0'] = PLACES.exec(String(x)) ?? [];
  if (whole === undefined) throw new Error(`${JSON.stringify(x)} is no number`);
  return [BigInt(sign + whole + fraction), Number(power) - fraction.length];
}

function log10Gap(x, y) {
  const [[a, p], [b, q]] = [exact(x), exact(y)];
  if (a !== 0n && b !== 0n && Math.abs(p - q) > 1e4) return Math.max(log10Gap(x, 0), log10Gap(y, 0));
  const unit = a === 0n ? q : b === 0n ? p : Math.min(p, q);
  const scaled = (digits, power) => (digits === 0n ? 0n : digits * 10n ** BigInt(power - unit));
  const gap = (scaled(a, p) - scaled(b, q)).toString().replace('-', '');
  return Math.log10(Number(gap.slice(0, 15))) + Math.max(0, gap.length - 15) + unit;
}

const parts = (z) => (typeof z === 'object' ? [z.re, z.im] : [z, 0]);
const distance = (z, w) => Math.max(...parts(z).map((part, k) => log10Gap(part, parts(w)[k])));

/** log10 of the largest modulus. */
const sizeOf = (...values) => Math.max(...values.map((value) => distance(value, 0)));

/** The digits of `actual` that are right, against 10^`scale`: by default the true value, or 1 where that is 0. */
export function rightDigits(actual, truth, scale = sizeOf(truth)) {
  return (scale === -Infinity ? 0 : scale) - distance(actual, truth);
}

/** The right digits of the least accurate number that `truth` lists, measured as the tasks' contract says. */
export function worstDigits(result, truth) {
  let worst = Infinity;
  const walk = (actual, expected, scale) => {
    if (typeof expected !== 'object' || 're' in expected) worst = Math.min(worst, rightDigits(actual, expected, scale));
    else {
      if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
      for (const key of Object.keys(expected)) walk(actual[key], expected[key], scale);
    }
  };
  for (const [field, expected] of Object.entries(truth)) {
    let scale;
    if (['alpha', 'nodes', 'zeros'].includes(field))
      scale = result[field].reduce((most, x) => Math.max(most, sizeOf(x)), -Infinity);
    if (field === 'alpha' && result.beta.length > 1) scale = Math.max(scale, sizeOf(result.beta[1]) / 2);
    walk(result[field], expected, scale);
  }
  return worst;
}

/** Computes a task that must succeed. */
export function solved(task): any {
  const result = compute(task);
  if (!result.ok) throw new Error(`${result.error.message} (${JSON.stringify(task).slice(0, 300)})`);
  return result;
}

/** Computes a task that must be refused, and gives the error. */
export function refused(task) {
  const result = compute(task);
  if (result.ok) throw new Error(`not refused: ${JSON.stringify(task).slice(0, 300)}`);
  return result.error;
}

/** The value of a formula, to more digits than any test compares by default. */
export const valueOf = (expression, digits = 45, parameters = {}) =>
  solved({ task: 'evaluate', expression, digits, parameters }).value;
