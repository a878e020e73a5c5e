/** The recurrences of Gautschi 1967, sections 5 to 11. */
import type { Preset } from '../preset';
import type { ThreeTermCell } from './schema';

export interface RecurrencePreset extends Preset<ThreeTermCell> {
  /** What y[k] is, in TeX, given the slider's name in TeX. */
  solution(x: string): string;
}

type Fields = Partial<ThreeTermCell>;
const byFirst = (a: string, b: string, first: string, n = '30'): Fields => ({ a, b, n, scaledBy: 'first', first });
const bySum = (a: string, b: string, weights: string, sum: string): Fields => ({
  a,
  b,
  n: '30',
  scaledBy: 'sum',
  weights,
  sum,
});

/** Not x, which other cells may use as their variable. */
const argument = (value: string, min: string, max: string): RecurrencePreset['slider'] => ({
  name: 'z',
  value,
  min,
  max,
});

export const RECURRENCE_PRESETS: RecurrencePreset[] = [
  {
    title: 'Bessel J',
    hint: 'By order, without any known value',
    slider: argument('5', '0.5', '40'),
    fields: (z) => bySum(`-2k/${z}`, '1', 'k == 0 ? 1 : 1 + (-1)^k', '1'),
    solution: (z) => `J_k(${z})`,
  },
  {
    title: 'Bessel I',
    hint: 'The modified functions, by order',
    slider: argument('5', '0.5', '40'),
    fields: (z) => bySum(`2k/${z}`, '-1', 'k == 0 ? 1 : 2', `exp(${z})`),
    solution: (z) => `I_k(${z})`,
  },
  {
    title: 'Legendre P',
    hint: 'Of degree 1/2, by order, beyond 1',
    slider: argument('2', '1.1', '5'),
    fields: (z) =>
      bySum(
        `2k*${z}/sqrt(${z}^2 - 1)`,
        '(k + 1/2)(k - 3/2)',
        'k == 0 ? 1 : sqrt(pi)/gamma(k + 3/2)',
        `sqrt(${z} + sqrt(${z}^2 - 1))`,
      ),
    solution: (z) => `P_{1/2}^k(${z})`,
  },
  {
    title: 'Legendre Q',
    hint: 'The second kind, by degree, beyond 1',
    slider: argument('1.5', '1.01', '3'),
    fields: (z) => byFirst(`-${z}*(2k + 1)/(k + 1)`, 'k/(k + 1)', `atanh(1/${z})`),
    solution: (z) => `Q_k(${z})`,
  },
  {
    title: 'Conical functions',
    hint: 'Legendre P of degree −1/2 + 2i, by order',
    slider: argument('3', '1.1', '6'),
    fields: (z) => byFirst(`2k*${z}/((k + 1) sqrt(${z}^2 - 1))`, '((k - 1/2)^2 + 4)/(k (k + 1))', '1', '60'),
    solution: (z) => String.raw`P_{-1/2+2i}^k(${z}) \big/ \bigl(k!\,P_{-1/2+2i}(${z})\bigr)`,
  },
  {
    title: 'Coulomb waves',
    hint: 'The regular functions with η = 2',
    slider: { name: 'rho', value: '5', min: '0.5', max: '30' },
    fields: (rho) =>
      byFirst(
        `-(2k + 1)(2 + k (k + 1)/${rho})/(k sqrt((k + 1)^2 + 4))`,
        '(k + 1) sqrt(k^2 + 4)/(k sqrt((k + 1)^2 + 4))',
        `coulombf(0, 2, ${rho})`,
      ),
    solution: (rho) => `F_k(2, ${rho})`,
  },
  {
    title: 'Incomplete beta',
    hint: 'Regularized, by its first parameter',
    slider: argument('0.3', '0.05', '0.95'),
    fields: (z) => byFirst(`-1 - ${z}*(k + 2)/(k + 1/2)`, `${z}*(k + 2)/(k + 1/2)`, `betainc(1/2, 5/2, ${z})`, '50'),
    solution: (z) => String.raw`I_{${z}}(k + \tfrac12, \tfrac52)`,
  },
  {
    title: 'Incomplete gamma',
    hint: 'Regularized, by its parameter',
    slider: argument('3', '0.5', '30'),
    fields: (z) => bySum(`-1 - ${z}/(k + 1/2)`, `${z}/(k + 1/2)`, 'gamma(k + 1/2)/factorial(k)', `2 sqrt(${z})`),
    solution: (z) => String.raw`P(k + \tfrac12, ${z})`,
  },
  {
    title: 'Repeated erfc integrals',
    hint: 'Solutions that separate slowly',
    slider: argument('2', '0.2', '5'),
    fields: (z) => byFirst(`${z}/k`, '-1/(2k)', `2 exp(-${z}^2)/sqrt(pi)`, '60'),
    solution: (z) => String.raw`\mathrm{i}^{k-1} \operatorname{erfc} ${z}`,
  },
  {
    title: 'Fourier coefficients',
    hint: 'Moments of 1 − cos pt, which are minimal only late',
    slider: { name: 'p', value: '1', min: '1', max: '12', step: '1' },
    fields: (p) =>
      byFirst(`(2k + 1)((2k + 2)/${p}^2 - (4 pi^2)/(2k + 3))`, `-8 pi^2 k (4k^2 - 1)/(${p}^2 (2k + 3))`, '2 pi'),
    solution: (p) => String.raw`\int_0^{2\pi} t^{2k} (1 - \cos ${p} t)\,dt \quad (${p} \text{ whole})`,
  },
  {
    title: 'Sturm–Liouville problem',
    hint: 'A boundary condition at infinity, by differences of step h',
    slider: { name: 'h', value: '0.5', min: '0.02', max: '1' },
    fields: (h) => byFirst(`-2 - ${h}^2 (1 + k*${h})/(2 + k*${h})`, '1', '1', '50'),
    solution: (h) => String.raw`u(k ${h}) + O(${h}^2), \quad (2 + t)\,u'' = (1 + t)\,u`,
  },
];

/** The preset whose formulas a cell has, and what stands in the place of its slider. */
export function presetOf(cell: ThreeTermCell, parameters: string[]): [RecurrencePreset, string] | undefined {
  const fits = (preset: RecurrencePreset, x: string): boolean =>
    Object.entries(preset.fields(x)).every(([key, text]) => key === 'n' || cell[key as keyof ThreeTermCell] === text);
  for (const preset of RECURRENCE_PRESETS) {
    const x = [preset.slider.value, ...parameters].find((x) => fits(preset, x));
    if (x) return [preset, x];
  }
  return undefined;
}
