/** The error estimators and test functions of Gonnet 2009, section 4.3. The page loads this, so it imports nothing. */

/** What an estimate is made from (section 4.1). */
export const ESTIMATOR_KINDS = {
  steps: 'One rule at two step sizes',
  degrees: 'Rules of two degrees',
  derivative: 'An estimated derivative',
  coefficients: 'The highest coefficients',
  extrapolation: 'Nonlinear extrapolation',
  norm: 'The norm of a difference',
} as const;
export type EstimatorKind = keyof typeof ESTIMATOR_KINDS;

/** `source` is where the thesis describes the estimator, and the table of its results. */
export const ESTIMATORS = [
  { id: 'kuncir', title: 'Kuncir 1962', kind: 'steps', source: 'Gonnet 2009, section 2.2, Table 4.1' },
  { id: 'mckeeman', title: 'McKeeman 1962', kind: 'steps', source: 'Gonnet 2009, section 2.3, Table 4.2' },
  {
    id: 'mckeeman-variable-order',
    title: 'McKeeman 1963, variable order',
    kind: 'steps',
    source: 'Gonnet 2009, section 2.5, Table 4.3',
  },
  { id: 'lyness', title: 'Lyness 1969, SQUANK', kind: 'steps', source: 'Gonnet 2009, section 2.7, Table 4.5' },
  {
    id: 'piessens',
    title: 'Piessens 1973, Gauss–Kronrod',
    kind: 'degrees',
    source: 'Gonnet 2009, section 2.12, Table 4.8',
  },
  { id: 'patterson', title: 'Patterson 1973', kind: 'degrees', source: 'Gonnet 2009, section 2.12, Table 4.9' },
  { id: 'qag', title: 'QUADPACK 1983, QAG', kind: 'degrees', source: 'Gonnet 2009, section 2.17, Table 4.12' },
  {
    id: 'berntsen-espelid',
    title: 'Berntsen and Espelid 1984',
    kind: 'degrees',
    source: 'Gonnet 2009, section 2.18, Table 4.13',
  },
  {
    id: 'gander-gautschi',
    title: 'Gander and Gautschi 2000, Lobatto',
    kind: 'degrees',
    source: 'Gonnet 2009, section 2.20, Table 4.15',
  },
  { id: 'gallaher', title: 'Gallaher 1967', kind: 'derivative', source: 'Gonnet 2009, section 2.6, Table 4.4' },
  {
    id: 'garribba',
    title: 'Garribba et al. 1978, SNIFF',
    kind: 'derivative',
    source: 'Gonnet 2009, section 2.13, Table 4.10',
  },
  { id: 'ninomiya', title: 'Ninomiya 1980', kind: 'derivative', source: 'Gonnet 2009, section 2.15, Table 4.11' },
  {
    id: 'ohara-smith',
    title: 'O’Hara and Smith 1969',
    kind: 'coefficients',
    source: 'Gonnet 2009, section 2.8, Table 4.6',
  },
  { id: 'oliver', title: 'Oliver 1972', kind: 'coefficients', source: 'Gonnet 2009, section 2.11, Table 4.7' },
  {
    id: 'null-rules',
    title: 'Berntsen and Espelid 1991, null rules',
    kind: 'coefficients',
    source: 'Gonnet 2009, section 2.19, Table 4.14',
  },
  {
    id: 'rowland-varol',
    title: 'Rowland and Varol 1972',
    kind: 'extrapolation',
    source: 'Gonnet 2009, section 2.10, Table 4.17',
  },
  {
    id: 'venter-laurie',
    title: 'Venter and Laurie 2002',
    kind: 'extrapolation',
    source: 'Gonnet 2009, section 2.10, Table 4.18',
  },
  {
    id: 'kahaner-stoer',
    title: 'Kahaner and Stoer 1983',
    kind: 'extrapolation',
    source: 'Gonnet 2009, section 2.14, Table 4.21',
  },
  { id: 'laurie', title: 'Laurie 1983', kind: 'extrapolation', source: 'Gonnet 2009, section 2.16, Table 4.19' },
  {
    id: 'favati-lotti-romani',
    title: 'Favati, Lotti and Romani 1991',
    kind: 'extrapolation',
    source: 'Gonnet 2009, section 2.16, Table 4.20',
  },
  { id: 'gonnet-naive', title: 'Gonnet 2009, naive', kind: 'norm', source: 'Gonnet 2009, section 4.2, Table 4.22' },
  { id: 'gonnet-refined', title: 'Gonnet 2009, refined', kind: 'norm', source: 'Gonnet 2009, section 4.2, Table 4.23' },
] as const;
export type EstimatorName = (typeof ESTIMATORS)[number]['id'];

/**
 * Each is integrated over [-1, 1], with α drawn from that range. The polynomials are integrated over [-α, β] instead,
 * with both drawn from (0, 1), and n is the degree up to which the estimator expects no error.
 */
export const PANEL_FAMILIES = [
  { id: 'degree-n', title: 'Polynomial of degree n', tex: '1 + T_n(x)' },
  { id: 'degree-n-plus-1', title: 'Polynomial of degree n + 1', tex: '1 + T_{n+1}(x)' },
  { id: 'degree-n-plus-2', title: 'Polynomial of degree n + 2', tex: '1 + T_{n+2}(x)' },
  { id: 'jump', title: 'Jump', tex: '[x \\ge \\alpha]' },
  { id: 'kink', title: 'Kink', tex: '\\max(0, x - \\alpha)' },
  { id: 'curvature-jump', title: 'Jump in the second derivative', tex: '\\max(0, x - \\alpha)^2' },
  { id: 'singularity', title: 'Singularity', tex: '|x - \\alpha|^{-1/2}' },
] as const;
export type PanelFamilyName = (typeof PANEL_FAMILIES)[number]['id'];

/** The thesis's tolerances, which are relative to the true integral. */
export const PANEL_TOLERANCES: readonly number[] = [1e-1, 1e-3, 1e-6, 1e-9, 1e-12];
export const DEFAULT_PANEL_DRAWS = 1000;
export const MOST_PANEL_DRAWS = 100_000;
