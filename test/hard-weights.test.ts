import { expect, it } from 'vitest';
import { compute } from '../src/numerics';
import { solved, worstDigits } from './digits';
import { drawWeight } from './hard-weights';

/** `DRAWS=1000` gives the figure in docs/accuracy.md; `FIRST_SEED` starts elsewhere. */
const DRAWS = Number(process.env.DRAWS ?? 44);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);

it(
  `never overstates its digits on ${DRAWS} hard weights, and reaches 12 on 99% of them`,
  { timeout: 10_000 * DRAWS },
  () => {
    const short = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + DRAWS; seed++) {
      const { kind, task, truth } = drawWeight(seed);
      const { alpha, beta, correctDigits } = solved(truth);
      expect(correctDigits).toBe(22);
      const result: any = compute(task);
      const about = `seed ${seed}, ${kind}: ${JSON.stringify(task)}`;
      if (result.ok)
        expect(Math.max(0, worstDigits(result, { alpha, beta })), about).toBeGreaterThanOrEqual(result.correctDigits);
      if (!(result.correctDigits >= 12)) short.push(`${about}: ${result.error?.message ?? result.correctDigits}`);
    }
    if (process.env.DRAWS) console.log([`${DRAWS - short.length} of ${DRAWS} reach 12 digits.`, ...short].join('\n'));
    expect(short.length, short.join('\n')).toBeLessThanOrEqual(DRAWS / 100);
  },
);
