/** The inner products of Gautschi 2006, Examples 3, 5 and 6. */
import type { Preset } from '../preset';
import type { SobolevCell, SobolevOrder } from './schema';

const on = (from: string, to: string, ...weights: string[]): SobolevOrder[] =>
  weights.map((weight) => ({ weight, measure: '', from, to }));

export const ALTHAMMER: Preset<SobolevCell> = {
  title: 'Althammer',
  hint: 'Legendre with derivatives: the zeros stay real',
  slider: { name: 'g', value: '0.5', min: '0.0001', max: '100', scale: 'log' },
  fields: (g) => ({ orders: on('-1', '1', '1', g), n: '8' }),
};

export const MEIJER: Preset<SobolevCell> = {
  title: 'Meijer',
  hint: 'A heavy step: all zeros but two leave the line',
  slider: { name: 'g', value: '44000', min: '2', max: '1000000', scale: 'log' },
  fields: (g) => ({ orders: on('-1', '3', '1', `t < 1 ? ${g} : 1`), n: '6' }),
};

const GROENEVELT: Preset<SobolevCell> = {
  title: 'Groenevelt',
  hint: 'Gegenbauer with a peak: two zeros turn imaginary',
  slider: { name: 'y', value: '0.09', min: '0.01', max: '0.3' },
  fields: (y) => ({ orders: on('-1', '1', '1/sqrt(1 - t^2)', `sqrt(1 - t^2)/(t^2 + ${y}^2)`), n: '12' }),
};

export const SOBOLEV_PRESETS = [ALTHAMMER, MEIJER, GROENEVELT];
