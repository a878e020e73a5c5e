/** Matrices with a question to ask of each, as they would be typed. */

export interface MatrixPreset {
  title: string;
  /** A line for the menu. */
  hint: string;
  fields: Record<'matrix' | 'u' | 'f', string>;
  n: string;
}

/** In aligned columns. Rows and columns count from 0. */
function written(order: number, entry: (i: number, j: number) => number | string): string {
  const rows = Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => String(entry(i, j))));
  const width = Math.max(...rows.flat().map(({ length }) => length));
  return rows.map((row) => row.map((cell) => cell.padStart(width)).join(' ')).join('\n');
}

const TRIDIAGONAL = written(10, (i, j) => (i === j ? 4 : Math.abs(i - j) === 1 ? -1 : 0));

const SIDE = 6;
const gridDistance = (i: number, j: number): number =>
  Math.abs((i % SIDE) - (j % SIDE)) + Math.abs(Math.floor(i / SIDE) - Math.floor(j / SIDE));

/** A ring of 14 nodes, with a chord between each two whose numbers, from 1, have the ratio 2. */
const RING = 14;
const isJoined = (i: number, j: number): boolean =>
  [1, RING - 1].includes(Math.abs(i - j)) || i + 1 === 2 * (j + 1) || j + 1 === 2 * (i + 1);

export const MATRIX_PRESETS: MatrixPreset[] = [
  {
    title: 'An entry of the inverse',
    hint: 'A tridiagonal matrix of order 10',
    fields: { matrix: TRIDIAGONAL, u: 'k == 5', f: '1/t' },
    n: '6',
  },
  {
    title: 'Squared error from a residual',
    hint: 'The same matrix, with f = 1/t²',
    fields: { matrix: TRIDIAGONAL, u: '1', f: '1/t^2' },
    n: '4',
  },
  {
    title: 'Poisson’s equation on a 6 × 6 grid',
    hint: 'The response at the place of a point source',
    fields: {
      matrix: written(SIDE ** 2, (i, j) => [4, -1][gridDistance(i, j)] ?? 0),
      u: 'k == 18',
      f: '1/t',
    },
    n: '10',
  },
  {
    title: 'Closed walks in a graph',
    hint: 'A diagonal entry of the exponential',
    fields: { matrix: written(RING, (i, j) => Number(isJoined(i, j))), u: 'k == 4', f: 'exp(t)' },
    n: '6',
  },
  {
    title: 'Logarithm of Hilbert’s matrix',
    hint: 'Eigenvalues from 1e-10 to 1.7',
    fields: { matrix: written(8, (i, j) => (i + j === 0 ? 1 : `1/${i + j + 1}`)), u: '1', f: 'log(t)' },
    n: '7',
  },
];
