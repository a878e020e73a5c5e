/** Series from the literature, as they would be typed. */
import type { SeriesMethod } from '../../../numerics/tasks/contract';

export interface SeriesPreset {
  title: string;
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

const plate = (term: string, original: string, ratio: string): Omit<SeriesPreset, 'title'> => ({
  fields: { term, original, transform: 'laplace', signs: 'powers', ratio },
  n: '15',
  methods: ['laguerre', 'rational', 'einstein-fermi', 'continued-fraction'],
});

/** @see Gautschi 2006, Examples 17 to 22; Gautschi and Milovanović 1985, Example 4.4. */
export const SERIES_PRESETS: SeriesPreset[] = [
  {
    title: 'Theodorus constant',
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
    fields: { term: 'sin(10/k)/k', original: 'im(besseli(0, 2 sqrt(10 i t)))', transform: 'laplace', signs: 'plain' },
    n: '20',
  },
  { title: 'Plate contact R₂(0.99)', ...plate('0.99/(2k - 1)^2', '0.99 t exp(t/2)/4', '0.99^2') },
  {
    title: 'Plate contact R₃, on the circle',
    ...plate('exp(i pi/10)/(2k - 1)^3', 'exp(i pi/10) t^2 exp(t/2)/16', 'exp(i pi/5)'),
  },
  {
    title: 'Alternating, from J₀',
    fields: { term: 'exp(-1/k)/k', original: 'besselj(0, 2 sqrt(t))', transform: 'laplace', signs: 'alternating' },
    n: '10',
  },
  {
    title: 'A derivative, from erf',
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
    fields: { term: '1/(k + 1)^2', original: 'exp(-t)', transform: 'derivative', signs: 'alternating' },
    n: '15',
  },
];
