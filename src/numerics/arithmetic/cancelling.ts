/** Lists and tables of numbers of which any may cancel to exactly zero, as quantities for the ladder. */
import type { BigFloat } from './bigfloat';
import type { Quantities } from './ladder';

/** Each number as a quantity of its own. `sizeOf` gives log2 of the size of its terms; undefined if it is exact or cannot vanish. */
export function spread(
  name: string,
  rows: BigFloat[][],
  sizeOf: (row: number, column: number) => number | undefined,
  depth = 0,
): Quantities {
  const quantities: Quantities = {};
  rows.forEach((row, j) =>
    row.forEach((x, k) => {
      const size = sizeOf(j, k);
      quantities[`${name} ${j} ${k}`] = {
        values: [x],
        terms: size === undefined ? undefined : { size, depth, expected: true },
      };
    }),
  );
  return quantities;
}

/** The table that `spread` took apart. */
export function gather(name: string, quantities: Quantities): BigFloat[][] {
  const rows: BigFloat[][] = [];
  for (const [key, quantity] of Object.entries(quantities)) {
    const [own, j, k] = key.split(' ');
    if (own === name && quantity) (rows[Number(j)] ??= [])[Number(k)] = quantity.values[0];
  }
  return rows;
}
