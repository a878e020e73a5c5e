/** The names that formulas know: how each is spelled, how many arguments it takes and how it is typeset. */

export interface Word {
  /** The least and the greatest number of arguments; one by default. */
  arity?: [least: number, most: number];
  /** With `#1`, `#2` for the arguments. By default the name is set upright, before its arguments in parentheses. */
  tex?: string;
}

const one: Word = {};
const two: Word = { arity: [2, 2] };
const three: Word = { arity: [3, 3] };
const many: Word = { arity: [2, Infinity] };
const plain = (names: string): Record<string, Word> => Object.fromEntries(names.split(' ').map((name) => [name, one]));

export const CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['pi', '\\pi'],
  ['e', '\\mathrm{e}'],
  ['i', '\\mathrm{i}'],
  ['inf', '\\infty'],
  ['eulergamma', '\\gamma_{\\mathrm{E}}'],
  ['catalan', '\\mathrm{G}'],
]);

export const WORDS: ReadonlyMap<string, Word> = new Map(
  Object.entries<Word>({
    ...plain('exp expm1 log1p sin cos tan cot sec csc sinh cosh tanh coth sech csch'),
    ...plain('asin acos atan acot asec acsc asinh acosh atanh acoth asech acsch'),
    ...plain('sign round fix arg'),
    log: { arity: [1, 2] },
    log2: { tex: '\\log_2(#1)' },
    log10: { tex: '\\log_{10}(#1)' },
    sqrt: { tex: '\\sqrt{#1}' },
    cbrt: { tex: '\\sqrt[3]{#1}' },
    nthroot: { arity: [2, 2], tex: '\\sqrt[{#2}]{#1}' },
    square: one,
    cube: one,
    pow: two,
    atan2: two,
    hypot: many,
    abs: { tex: '\\left|#1\\right|' },
    re: { tex: '\\operatorname{Re}(#1)' },
    im: { tex: '\\operatorname{Im}(#1)' },
    conj: { tex: '\\overline{#1}' },
    floor: { tex: '\\left\\lfloor #1\\right\\rfloor' },
    ceil: { tex: '\\left\\lceil #1\\right\\rceil' },
    mod: two,
    min: many,
    max: many,
    factorial: one,
    gamma: { tex: '\\Gamma(#1)' },
    lgamma: { tex: '\\ln\\Gamma(#1)' },
    beta: { ...two, tex: '\\mathrm{B}(#1, #2)' },
    binomial: { ...two, tex: '\\binom{#1}{#2}' },
    digamma: { tex: '\\psi(#1)' },
    trigamma: { tex: "\\psi'(#1)" },
    zeta: { tex: '\\zeta(#1)' },
    ...plain('erf erfc dawson'),
    ierfc: { ...two, tex: '\\mathrm{i}^{#1}\\!\\operatorname{erfc}(#2)' },
    expint: { ...two, tex: 'E_{#1}(#2)' },
    gammainc: { ...two, tex: 'P(#1, #2)' },
    betainc: { ...three, tex: 'I_{#3}(#1, #2)' },
    besselj: { ...two, tex: 'J_{#1}(#2)' },
    besseli: { ...two, tex: 'I_{#1}(#2)' },
    besselk: { ...two, tex: 'K_{#1}(#2)' },
    airyai: { tex: '\\operatorname{Ai}(#1)' },
    lambertw: { arity: [1, 2], tex: 'W_{#2}(#1)' },
    ellipk: { tex: 'K(#1)' },
    hyp1f1: { ...three, tex: '{}_1F_1(#1; #2; #3)' },
    legendrep: { ...three, tex: 'P_{#1}^{#2}(#3)' },
    legendreq: { ...three, tex: 'Q_{#1}^{#2}(#3)' },
    coulombf: { ...three, tex: 'F_{#1}(#2, #3)' },
  }),
);

/** Other spellings, in lower case. `arcsin`, `arsinh` and their like are recognized by rule. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ln: 'log',
    sgn: 'sign',
    fabs: 'abs',
    absolute: 'abs',
    power: 'pow',
    ceiling: 'ceil',
    trunc: 'fix',
    minimum: 'min',
    maximum: 'max',
    real: 're',
    imag: 'im',
    cosec: 'csc',
    tgamma: 'gamma',
    gammaln: 'lgamma',
    loggamma: 'lgamma',
    lngamma: 'lgamma',
    binom: 'binomial',
    comb: 'binomial',
    combinations: 'binomial',
    choose: 'binomial',
    nchoosek: 'binomial',
    dawsn: 'dawson',
    expn: 'expint',
    expintegrale: 'expint',
    jv: 'besselj',
    iv: 'besseli',
    kv: 'besselk',
    hypergeometric1f1: 'hyp1f1',
    infinity: 'inf',
    infty: 'inf',
    oo: 'inf',
    euler_gamma: 'eulergamma',
  }),
);

/** Functions whose names may also name parameters. */
export const GREEK_FUNCTIONS: readonly string[] = ['beta', 'gamma', 'zeta'];

/** The function or constant that a name spells, in any letter case. */
export function standardName(name: string): string | undefined {
  const lower = name.toLowerCase();
  return [lower, ALIASES.get(lower), lower.replace(/^arc/, 'a'), lower.replace(/^ar/, 'a')].find(
    (candidate) => candidate !== undefined && (WORDS.has(candidate) || CONSTANTS.has(candidate)),
  );
}

/** The usual other spellings of a function or constant. */
export function spellingsOf(name: string): string[] {
  const inverse = /^a(sin|cos|tan|cot|sec|csc)h?$/.test(name) ? [`arc${name.slice(1)}`] : [];
  return [...inverse, ...[...ALIASES.keys()].filter((alias) => ALIASES.get(alias) === name)];
}

/** Greek letters by their names, as TeX spells them. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  (
    'α alpha β beta γ gamma δ delta ε epsilon ϵ epsilon ζ zeta η eta θ theta ϑ theta ι iota κ kappa λ lambda μ mu ' +
    'µ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ phi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta ' +
    'Λ Lambda Ξ Xi Σ Sigma Φ Phi Ψ Psi Ω Omega'
  )
    .split(/ (?=\W)/)
    .map((pair) => pair.split(' ') as [string, string]),
);
