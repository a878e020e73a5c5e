/** Examples that fill the fields of a Fit cell. */
import type { ConstraintEntry, FitCell } from './schema';

export interface FitPreset {
  title: string;
  hint: string;
  fields: Partial<FitCell>;
}

/** The first three zeros of the Bessel function of order 0. */
const ZEROS = ['2.404825557695773', '5.520078110286311', '8.653727912911012'];

const entries = (...given: [at: string, derivative: string, value: string][]): ConstraintEntry[] =>
  given.map(([at, derivative, value], k) => ({ id: `c${k}`, at, derivative, value }));
const atZeros = ZEROS.map((at): [string, string, string] => [at, '0', '0']);
const bessel = { source: 'samples', f: 'besselj(0, t)', from: '0', to: ZEROS[2], count: '51' } as const;

/** 20 t - 4.9 t^2, with made-up errors. */
export const EXAMPLE_TABLE =
  't, y\n0, 0.1\n0.5, 8.4\n1, 15.6\n1.5, 18.7\n2, 20.9\n2.5, 18.8\n3, 16.2\n3.5, 9.6\n4, 1.9';

export const FIT_PRESETS: FitPreset[] = [
  {
    title: 'Poles nearby',
    hint: 'The coefficients fall geometrically',
    fields: { source: 'measure', f: '1/(1 + 25 t^2)', n: '40' },
  },
  { title: 'A kink', hint: 'They fall like a power', fields: { source: 'measure', f: 'abs(t - 1/3)', n: '40' } },
  {
    title: 'Ten points of a logarithm',
    hint: 'Gautschi (2006), Demo 5',
    fields: { source: 'samples', f: 'log(2 + t)', from: '-1', to: '1', count: '10', weight: '1/5', n: '3' },
  },
  { title: 'Through three zeros', hint: 'Demo 6', fields: { ...bessel, n: '5', constraints: entries(...atZeros) } },
  {
    title: 'And level at the start',
    hint: 'Demo 7',
    fields: { ...bessel, n: '7', constraints: entries(...atZeros, ['0', '0', '1'], ['0', '1', '0']) },
  },
  {
    title: 'With two derivatives',
    hint: 'Demo 8, in a Sobolev norm',
    fields: { source: 'samples', f: 'exp(t^2) erfc(t)', from: '0', to: '2', count: '5', n: '4', sobolev: ['1', '1'] },
  },
];

/** A table that the cell holds is kept. */
export function applyPreset(cell: FitCell, { fields }: FitPreset): void {
  Object.assign(
    cell,
    { weight: '', constraints: [], sobolev: [], derivative: '0', published: [] },
    structuredClone(fields),
  );
}

/** A cell that has no table yet gets an example. */
export function chooseSource(cell: FitCell, source: FitCell['source']): void {
  cell.source = source;
  if (source !== 'table' || cell.data.table !== '') return;
  cell.data.table = EXAMPLE_TABLE;
  if (Number(cell.n) > 2) cell.n = '2';
}
