/** Compares the task `estimator-test` with the tables of Gonnet's thesis. */
import { readFileSync } from 'node:fs';

export const { tables } = JSON.parse(readFileSync(new URL('./estimator-tables.json', import.meta.url), 'utf8'));

const PUBLISHED_DRAWS = 10_000;
const TOLERANCES = [1e-1, 1e-3, 1e-6, 1e-9, 1e-12];
const COUNTS = ['rightAccepted', 'wrongAccepted', 'rightRejected'];
/** In standard deviations. Over 2000 rates are compared, so chance alone would often pass 3. */
const MOST_DEVIATION = 4;

/** The thesis's three rates for a row, as fractions. */
export function published(estimator, { family, tolerance }) {
  const cell = tables[estimator][family].split(', ')[TOLERANCES.indexOf(tolerance)];
  return Object.fromEntries(cell.split(' ').map((percentage, k) => [COUNTS[k], percentage / 100]));
}

/** Whether sampling explains the differences in all three. */
export function agrees(estimator, row) {
  return Object.entries(published(estimator, row)).every(([count, rate]) => {
    const pooled = (row[count] + rate * PUBLISHED_DRAWS) / (row.draws + PUBLISHED_DRAWS);
    const deviation = Math.sqrt(pooled * (1 - pooled) * (1 / row.draws + 1 / PUBLISHED_DRAWS));
    return Math.abs(row[count] / row.draws - rate) <= MOST_DEVIATION * deviation;
  });
}
