/** Series from the literature, as they would be typed. */
import type { SeriesMethod } from '../../../numerics/tasks/contract';

export interface SeriesPreset {
  title: string;
  /** A line for the menu. */
  hint: string;
  fields: {
    term: string;
    original: string;
    transform: 'laplace' | 'derivative';
    signs: 'plain' | 'alternating' | 'powers';
    ratio?: string;
  };
  n: string;
  methods?: SeriesMethod[];
}

const plate = (term: string, original: string, ratio: string): Omit<SeriesPreset, 'title' | 'hint'> => ({
  fields: { term, original, transform: 'laplace', signs: 'powers', ratio },
  n: '15',
  methods: ['laguerre', 'rational', 'einstein-fermi', 'continued-fraction'],
});

/** @see Gautschi 2006, Examples 17 to 22; Gautschi and Milovanović 1985, Example 4.4. */
export const SERIES_PRESETS: SeriesPreset[] = [
  {
    title: 'Theodorus constant',
    hint: 'The slope of the spiral of square roots',
    fields: {
      term: '1/(k^(3/2) + k^(1/2))',
      original: '2 dawson(sqrt(t))/sqrt(pi)',
      transform: 'laplace',
      signs: 'plain',
    },
    n: '10',
  },
  {
    title: 'Hardy–Littlewood H(10)',
    hint: 'The sum of sin(10/k)/k; it takes a few seconds',
    fields: { term: 'sin(10/k)/k', original: 'im(besseli(0, 2 sqrt(10 i t)))', transform: 'laplace', signs: 'plain' },
    n: '20',
  },
  {
    title: 'Plate contact R₂(0.99)',
    hint: 'A power series just inside its circle',
    ...plate('0.99/(2k - 1)^2', '0.99 t exp(t/2)/4', '0.99^2'),
  },
  {
    title: 'Plate contact R₃, on the circle',
    hint: 'The like at a complex z of modulus 1',
    ...plate('exp(i pi/10)/(2k - 1)^3', 'exp(i pi/10) t^2 exp(t/2)/16', 'exp(i pi/5)'),
  },
  {
    title: 'Alternating, from J₀',
    hint: 'Terms exp(−1/k)/k',
    fields: { term: 'exp(-1/k)/k', original: 'besselj(0, 2 sqrt(t))', transform: 'laplace', signs: 'alternating' },
    n: '10',
  },
  {
    title: 'A derivative, from erf',
    hint: 'Terms that fall like k to the power −5/2',
    fields: {
      term: '(3k/2 + 1)/(k^2 (k + 1)^(3/2))',
      original: 'erf(sqrt(t))',
      transform: 'derivative',
      signs: 'plain',
    },
    n: '10',
  },
  {
    title: 'An alternating derivative',
    hint: 'Terms 1/(k + 1)²',
    fields: { term: '1/(k + 1)^2', original: 'exp(-t)', transform: 'derivative', signs: 'alternating' },
    n: '15',
  },
];
