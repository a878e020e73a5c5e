/** The rows of a table, as the target of a fit. */
import { refuse } from '../../failure';
import { cost, spend } from '../../job';
import { floatOf, signOfLiteral } from '../../measures/literals';
import type { Measure } from '../../measures/measure';
import { mergedMasses, mergedSamples, tabulatedAtoms } from '../../measures/tabulated';
import { knownByTable } from '../../recurrences/tabulated-moments';
import { quoted } from '../../tables/lines';
import type { Table } from '../../tables/read';
import { type Rows, type Target, productsOfRows } from './target';

/** With more rows, exact moments are quicker than a pass over floats for each degree, and take less memory. */
const MOST_FLOATS = 5000;
/** Turning a literal into a float costs about as much as so many products. */
const CONVERSION = 8;

/**
 * The columns are the points, the values, `order` derivatives, and perhaps the weights; without those, each of N rows
 * has the weight 1/N. Rows may come in any order and share a point.
 */
export function tableTarget({ columns, lines }: Table, order: number, field: string): Target {
  const [points, ...rest] = columns;
  const [values, weights] = [rest.slice(0, order + 1), rest.at(order + 1)];
  const negative = weights?.findIndex((weight) => signOfLiteral(weight) < 0) ?? -1;
  if (weights && negative >= 0)
    refuse('negative-weight', `Line ${lines[negative]}: the weight ${quoted(weights[negative])} is negative.`, field);
  const kept = [...points.keys()].filter((row) => !weights || signOfLiteral(weights[row]) > 0);
  if (kept.length === 0) refuse('no-mass', 'Every weight is zero.', field);

  const merged = weights ? mergedMasses(points, weights) : mergedSamples(points);
  const known = merged.points.length > MOST_FLOATS ? knownByTable(merged, 'masses', false, field) : undefined;
  const measure: Measure = { components: [tabulatedAtoms(merged, field)], known, signed: false, field };
  let equal = { bits: 0, weight: floatOf('1', 1) };
  const rows: Rows = {
    count: kept.length,
    at(index, bits) {
      const row = kept[index];
      spend(cost(CONVERSION * columns.length, bits));
      if (equal.bits !== bits) equal = { bits, weight: floatOf(`1/${kept.length}`, bits) };
      return {
        t: floatOf(points[row], bits),
        weight: weights ? floatOf(weights[row], bits) : equal.weight,
        values: values.map((column) => floatOf(column[row], bits)),
      };
    },
  };
  return {
    measure,
    rows,
    products: (basis, count, { arithmetic }) => productsOfRows(rows, order, basis, count, arithmetic.bits),
  };
}
