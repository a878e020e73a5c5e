/** Examples that fill the fields of a Fit cell. */
import type { Preset } from '../preset';
import type { ConstraintEntry, FitCell } from './schema';

/** The first three zeros of the Bessel function of order 0. */
const ZEROS = ['2.404825557695773', '5.520078110286311', '8.653727912911012'];

const entries = (...given: [at: string, derivative: string, value: string][]): ConstraintEntry[] =>
  given.map(([at, derivative, value], k) => ({ id: `c${k}`, at, derivative, value }));
const atZeros = ZEROS.map((at): [string, string, string] => [at, '0', '0']);
const bessel = { source: 'samples', f: 'besselj(0, t)', from: '0', to: ZEROS[2], count: '51' } as const;

/** 20 t - 4.9 t^2, with made-up errors. */
const EXAMPLE_TABLE = 't, y\n0, 0.1\n0.5, 8.4\n1, 15.6\n1.5, 18.7\n2, 20.9\n2.5, 18.8\n3, 16.2\n3.5, 9.6\n4, 1.9';

/** What an example does not name is cleared, but for a table that the cell holds. */
const only = (fields: Partial<FitCell>): Partial<FitCell> => ({
  weight: '',
  constraints: [],
  sobolev: [],
  derivative: '0',
  published: [],
  ...fields,
});

const degree = (value: string, min: string, max: string): Preset<FitCell>['slider'] => ({
  name: 'N',
  value,
  min,
  max,
  step: '1',
});

export const FIT_PRESETS: Preset<FitCell>[] = [
  {
    title: 'Poles nearby',
    hint: 'The coefficients fall geometrically',
    slider: { name: 'a', value: '5', min: '1', max: '10' },
    fields: (a) => only({ source: 'measure', f: `1/(1 + (${a} t)^2)`, n: '24' }),
  },
  {
    title: 'A kink',
    hint: 'They fall like a power',
    slider: { name: 'c', value: '0.3', min: '0', max: '1' },
    fields: (c) => only({ source: 'measure', f: `abs(t - ${c})`, n: '24' }),
  },
  {
    title: 'Ten points of a logarithm',
    hint: 'Gautschi (2006), Demo 5',
    slider: degree('3', '0', '9'),
    fields: (n) => only({ source: 'samples', f: 'log(2 + t)', from: '-1', to: '1', count: '10', weight: '1/5', n }),
  },
  {
    title: 'Through three zeros',
    hint: 'Demo 6, with constraints',
    slider: degree('5', '3', '12'),
    fields: (n) => only({ ...bessel, n, constraints: entries(...atZeros) }),
  },
  {
    title: 'And level at the start',
    hint: 'Demo 7, with one on a derivative',
    slider: degree('7', '5', '12'),
    fields: (n) => only({ ...bessel, n, constraints: entries(...atZeros, ['0', '0', '1'], ['0', '1', '0']) }),
  },
  {
    title: 'With two derivatives',
    hint: 'Demo 8, in a Sobolev norm',
    slider: degree('4', '0', '14'),
    fields: (n) =>
      only({ source: 'samples', f: 'exp(t^2) erfc(t)', from: '0', to: '2', count: '5', n, sobolev: ['1', '1'] }),
  },
];

/** A cell that has no table yet gets an example, and the degree that suits it. */
export function chooseSource(cell: FitCell, source: FitCell['source']): void {
  cell.source = source;
  if (source !== 'table' || cell.data.table !== '') return;
  cell.data.table = EXAMPLE_TABLE;
  cell.n = '2';
}
