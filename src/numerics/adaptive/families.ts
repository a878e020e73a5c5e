/** The test integrals of Gonnet (2009, sections 6.5 and 6.6), as formulas. */

export interface Family {
  /** Says what is hard about it. */
  title: string;
  f: string;
  on: string[];
  /** Drawn in this order. */
  random: { name: string; from: string; to: string }[];
  /** Further names, in terms of the drawn ones. */
  derived?: Record<string, string>;
  exact?: string;
}

const drawn = (name: string, from: number, to: number): Family['random'][number] => ({
  name,
  from: String(from),
  to: String(to),
});
const peak = (l: string): string => `10^a/((t - ${l})^2 + 10^(2*a))`;
const peakIntegral = (l: string): string => `atan((2 - ${l})/10^a) + atan((${l} - 1)/10^a)`;
const FOUR = ['l1', 'l2', 'l3', 'l4'];

export const FAMILY_NAMES = ['singular', 'jump', 'kink', 'peak', 'peaks', 'chirp', 'stairs'] as const;
export type FamilyName = (typeof FAMILY_NAMES)[number];

/**
 * The first six are Lyness and Kaganove's. The thesis prints the peaks' denominators without the square on 10^a, but
 * its tables belong to the form here.
 */
export const FAMILIES: Record<FamilyName, Family> = {
  singular: {
    title: 'A singularity',
    f: 'abs(t - l)^a',
    on: ['0', '1'],
    random: [drawn('l', 0, 1), drawn('a', -0.5, 0)],
    exact: '(l^(a + 1) + (1 - l)^(a + 1))/(a + 1)',
  },
  jump: {
    title: 'A jump',
    f: 't > l ? exp(a*t) : 0',
    on: ['0', '1'],
    random: [drawn('l', 0, 1), drawn('a', 0, 1)],
    exact: 'exp(a l) expm1(a (1 - l))/a',
  },
  kink: {
    title: 'A kink',
    f: 'exp(-a*abs(t - l))',
    on: ['0', '1'],
    random: [drawn('l', 0, 1), drawn('a', 0, 4)],
    exact: '-(expm1(-a l) + expm1(-a (1 - l)))/a',
  },
  peak: {
    title: 'One peak',
    f: peak('l'),
    on: ['1', '2'],
    random: [drawn('l', 1, 2), drawn('a', -6, -3)],
    exact: peakIntegral('l'),
  },
  peaks: {
    title: 'Four peaks',
    f: FOUR.map(peak).join(' + '),
    on: ['1', '2'],
    random: [...FOUR.map((l) => drawn(l, 1, 2)), drawn('a', -5, -3)],
    exact: FOUR.map(peakIntegral).join(' + '),
  },
  chirp: {
    title: 'A chirp',
    f: '2*b*(t - l)*cos(b*(t - l)^2)',
    on: ['0', '1'],
    random: [drawn('l', 0, 1), drawn('a', 1.8, 2)],
    derived: { b: '10^a/max(l^2, (1 - l)^2)' },
    exact: 'sin(b (1 - l)^2) - sin(b l^2)',
  },
  stairs: {
    title: 'A staircase',
    f: 'floor(exp(t))',
    on: ['0', 'l'],
    random: [drawn('l', 2.5, 3.5)],
    exact: 'floor(exp(l)) l - lgamma(floor(exp(l)) + 1)',
  },
};

/** f16 is the peak that was meant, and f18 has the term 3 sin 2t that the thesis ran and did not print. */
const BATTERY_ROWS = [
  ['exp(t)', '0', '1'],
  ['t > 0.3 ? 1 : 0', '0', '1'],
  ['sqrt(t)', '0', '1'],
  ['(23/25) cosh(t) - cos(t)', '-1', '1'],
  ['1/(t^4 + t^2 + 0.9)', '-1', '1'],
  ['t^(3/2)', '0', '1'],
  ['1/sqrt(t)', '0', '1'],
  ['1/(1 + t^4)', '0', '1'],
  ['2/(2 + sin(10 pi t))', '0', '1'],
  ['1/(1 + t)', '0', '1'],
  ['1/(1 + exp(t))', '0', '1'],
  ['t/(exp(t) - 1)', '0', '1'],
  ['sin(100 pi t)/(pi t)', '0', '1'],
  ['sqrt(50) exp(-50 pi t^2)', '0', '10'],
  ['25 exp(-25 t)', '0', '10'],
  ['50/(pi*(2500 t^2 + 1))', '0', '10'],
  ['50 (sin(50 pi t)/(50 pi t))^2', '0', '1'],
  ['cos(cos(t) + 3 sin(t) + 2 cos(2 t) + 3 sin(2 t) + 3 cos(3 t))', '0', 'pi'],
  ['log(t)', '0', '1'],
  ['1/(1.005 + t^2)', '-1', '1'],
  ['sech(20 (t - 0.2)) + sech(400 (t - 0.4)) + sech(8000 (t - 0.6))', '0', '1'],
  ['4 pi^2*t sin(20 pi t) cos(2 pi t)', '0', '1'],
  ['1/(1 + (230 t - 30)^2)', '0', '1'],
  ['floor(exp(t))', '0', '3'],
  ['t < 1 ? t + 1 : t <= 3 ? 3 - t : 2', '0', '5'],
];

export const BATTERY: Family[] = BATTERY_ROWS.map(([f, ...on], k) => ({ title: `f${k + 1}`, f, on, random: [] }));
