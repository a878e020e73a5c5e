/** Runs the cases in `reference/`: figures from the papers, or computed independently. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { refused, solved, worstDigits } from './digits';

/** A refusal must be for the reason that its case is named after. */
const REASONS = {
  'input-refuse-empty': ['empty-formula', /empty/],
  'input-refuse-unknown-name': ['unknown-name', /“q”/],
  'input-refuse-unbalanced': ['unbalanced', /never closed/],
  'input-refuse-decimal-comma': ['syntax', /decimals with a point/],
  'input-refuse-percent': ['syntax', /“%”/],
  'input-refuse-assignment': ['syntax', /assign/],
  'input-refuse-deep': ['formula-too-deep', /100 levels/],
  'input-refuse-n-zero': ['invalid-task', /^n must be a whole number from 1/],
  'input-refuse-n-huge': ['limit', /^n must be/],
  'input-refuse-digits-huge': ['limit', /^digits must be .* 1,000/],
  'input-refuse-empty-range': ['empty-range', /empty/],
  'input-refuse-negative-weight': ['negative-weight', /negative near t = -0\.\d/],
  'input-refuse-no-moments': ['too-few-moments', /Only 1 moment exists/],
  'input-refuse-too-few-points': ['too-few-points', /at most 2/],
  'input-refuse-unknown-task': ['unknown-task', /“solve”/],
  'rational-1993-refuse-too-many-poles': ['too-many-poles', /at most 6 poles/],
  'rational-1993-refuse-pole-on-support': ['pole-on-support', /0\.5/],
  'minimal-1967-none': ['no-minimal-solution', /no minimal solution/],
  'field-kronrod-does-not-exist': ['complex-nodes', /not real/],
  'opq-s12-kronrod-hermite-3': ['complex-nodes', /not real/],
};

/** Every second case, from the first or the second, so that two workers share them evenly. */
export function runCases(parity: 0 | 1) {
  const files = readdirSync('test/reference').filter((name) => name.endsWith('.json'));
  const cases = files.flatMap((name) => JSON.parse(readFileSync(`test/reference/${name}`, 'utf8')));
  for (const { id, task, expect: wanted, agree } of cases.filter((_, index) => index % 2 === parity)) {
    it(id, () => {
      const { ok = true, warned = false, status, ...figures } = wanted;
      if (!ok) {
        const [code, message] = REASONS[id];
        expect(refused(task)).toMatchObject({ code, message: expect.stringMatching(message) });
        return;
      }
      const result = solved(task);
      if (agree !== undefined) expect(worstDigits(result, figures)).toBeGreaterThanOrEqual(agree);
      if (status) expect([status].flat()).toContain(result.status);
      else expect(result.correctDigits).toBeGreaterThanOrEqual(task.digits ?? 13);
      // A plain spelling must not be warned about.
      if (warned || id.startsWith('input-'))
        expect(result.warnings.some(({ code }) => code === 'ambiguous-formula')).toBe(warned);
    });
  }
}
