import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { compute } from '..';
import { parameterNameProblem, readFormula, renameInFormula } from './reading';

const parameters = { a: 0.7, b: 3, alpha: 0.2, beta: 1.5, omega: 1.1, x_0: 0.25 };
const names = { variable: 't', parameters: Object.keys(parameters) } as const;
const t = 0.3;
const { sin, cos, exp, log, sqrt, abs, PI } = Math;
const read = (text): any => readFormula(text, names);
const valueOf = (f) => (compute({ task: 'values', f, at: [t], parameters }) as any).rows[0].value;

const PLAIN = {
  't(1-t)': t * (1 - t),
  't^a(1-t)^b': t ** 0.7 * (1 - t) ** 3,
  '(1-t)^alpha(1+t)^beta': (1 - t) ** 0.2 * (1 + t) ** 1.5,
  'beta(1-t)': 1.5 * (1 - t),
  'beta(2, 3) t': t / 12,
  '||t|-1| |t|': 0.7 * t,
  '2|t-1|': 1.4,
  't**2 + t.^2 + t²': 3 * t * t,
  'SIN(T) + Cos(t)': sin(t) + cos(t),
  'sin^2(t) + cos²(t)': 1,
  'ArcTan[x] + arsinh(x)': Math.atan(t) + Math.asinh(t),
  'w(t) = 1 − t': 1 - t,
  'f(x)=x;': t,
  'lambda t: np.exp(-t)': exp(-t),
  '@(x) 1./(1+x.*x)': 1 / (1 + t * t),
  'Math.PI*Math.E': PI * Math.E,
  '2πωt': 2 * PI * 1.1 * t,
  '√(1−t)\u00a0·\u200b√2': sqrt(0.7 * 2),
  't⁻¹ + ½': 1 / t + 0.5,
  '𝑡 − x₀': 0.05,
  '$\\frac{1}{\\sqrt{1-t^2}}$': 1 / sqrt(1 - t * t),
  '\\frac12 t^{\\alpha} e^{-at}\\,dt': 0.5 * t ** 0.2 * exp(-0.7 * t),
  '\\left(1+t\\right)^{3} \\cdot \\left|t-1\\right|': 1.3 ** 3 * 0.7,
  '\\sin 2\\pi t + \\ln|t| + \\sqrt[3]{t}': sin(2 * PI * t) + log(t) + Math.cbrt(t),
  '\\operatorname{sech}(t) \\log_{10}(t)': Math.log10(t) / Math.cosh(t),
  '\\lfloor 10t \\rfloor': 3,
  '1.5D+00 t': 0.45,
  '0 < t <= 0.3 and not (t == 1) ? 5 : 1/0': 5,
  'e^-t^2': exp(-t * t),
  't^2/2 + t^2 exp(-t)': t * t * (0.5 + exp(-t)),
  'max(t, 0.1, -1) + mod(-t, 1) + round(2.5)': 4,
};

const AMBIGUOUS = {
  '1/2t': t / 2,
  '-9/4 a': -2.25 * 0.7,
  't/2pi': t / (2 * PI),
  '1/t(1-t)': 0.7 / t,
  'e^-2t': exp(-2) * t,
  'e^-t/2': exp(-t) / 2,
  't^1/2': t / 2,
  't^-3/2': t ** -3 / 2,
  'sin^-1(t)': Math.asin(t),
  'max(0,5)': 5,
  '√2t': sqrt(2) * t,
};

describe('spellings', () => {
  it.each(Object.entries(PLAIN))('reads %s without a warning', (text, value) => {
    expect(read(text).warnings).toEqual([]);
    expect(abs(valueOf(text) / value - 1)).toBeLessThan(1e-14);
  });

  it.each(Object.entries(AMBIGUOUS))('reads %s the usual way, with a warning', (text, value) => {
    expect(read(text).warnings).toMatchObject([{ code: 'ambiguous-formula' }]);
    expect(abs(valueOf(text) / value - 1)).toBeLessThan(1e-14);
  });

  it.each([
    ['sin t', /parentheses/],
    ['2e-t', /2\*e - t/],
    ['at', /a\*t/],
    ['exp(0,5)', /decimals with a point/],
    ['t|2', /never closed/],
    ['(t]', /closed by/],
    ['t +', /ends with an operator/],
    ['1 000', /Two numbers/],
    ["t'", /prime/],
    ['t!!', /double factorial/],
    ['t # note', /“#”/],
    ['1:3', /choice/],
    ['t*x', /both t and x/],
    ['k', /variable here is t/],
    ['constructor', /no value/],
    ['-'.repeat(5000) + 't', /levels deep/],
    ['t+'.repeat(5000) + 't', /10,000 characters/],
  ])('refuses %s', (text, message) => {
    expect(read(text).error.message).toMatch(message);
  });

  it('takes 100 levels of brackets and a sum of thousands of terms, and no more levels', () => {
    const nested = (depth) => 'sin(1+'.repeat(depth) + 't' + ')'.repeat(depth);
    expect(valueOf(nested(100))).toBeCloseTo(0.9345632107520242, 12);
    expect(read(nested(101)).error.code).toBe('formula-too-deep');
    expect(valueOf('t+'.repeat(4000) + 't')).toBeCloseTo(1200.3, 9);
  });

  it('answers any text with a reading that KaTeX takes, or with a message', () => {
    const pieces =
      't a 2 .5 1e3 + - * / ^ ( ) [ ] { } | , ! ? : < == _ \\ \\frac \\sqrt \\sin sin log ² √ π $ ⌊ ⌋ and not beta'.split(
        ' ',
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 8 }), (tokens) => {
        const reading = read(tokens.join(''));
        if (reading.ok) katex.renderToString(reading.tex, { strict: 'error' });
        else expect(reading.error.code).not.toBe('formula-too-deep');
      }),
      { seed: 7, numRuns: 5000 },
    );
  });
});

it.each([
  ['(pi t/omega)/sin(pi t/omega)', '\\frac{\\pi t/\\omega}{\\operatorname{sin}(\\pi t/\\omega)}'],
  ['1/2t', '\\frac{1}{2} t'],
  ['a-(b-t)', 'a - (b - t)'],
  ['(-t)^2', '(-t)^{2}'],
  ['t^(1/2*a)', 't^{(1/2) a}'],
  ['t^((2/a) b)', 't^{(2/a) b}'],
  ['2*3e-5', '2 \\cdot 3 \\cdot 10^{-5}'],
])('typesets %s as it was read', (text, tex) => {
  expect(read(text).tex).toBe(tex);
});

it('lists the parameters in use, and names one that is unknown', () => {
  expect(read('a t^ω').names).toEqual(['a', 'omega']);
  expect(read('exp(-q t)').error).toMatchObject({ code: 'unknown-name', name: 'q' });
});

it.each([
  ['epx(-t)', 'exp'],
  ['sqr(t)', 'sqrt'],
  ['gammma(t)', 'gamma'],
  ['besselq(0, t)', 'bessel'],
  ['sinx', 'sin(x)'],
  ['lnx + 2', 'ln(x)'],
  ['2 + tant', 'tan(t)'],
])('suggests a function for the slip in %s, and no slider', (text, meant) => {
  expect(read(text).error.message).toContain(`Did you mean ${meant}`);
  expect(read(text).error.name).toBeUndefined();
});

it('says how to write a complex pole', () => {
  expect(read('1 + 0.2j').error.message).toContain('write i');
  expect(read('1 ± 0.2i').error.message).toContain('conjugate');
});

it('takes a closing dt for a differential, unless it is a parameter or follows an operator', () => {
  expect(read('1 + 2 dt').tex).toBe('1 + 2');
  expect(compute({ task: 'evaluate', expression: '1 + 2 dt', parameters: { dt: 0.25 } })).toMatchObject({ value: 1.5 });
  expect(read('t - dx').error).toMatchObject({ code: 'unknown-name', name: 'dx' });
  expect(renameInFormula('dt + 2 dt', 'dt', 'h')).toBe('h + 2 h');
});

it('renames a parameter in every spelling, and nothing else', () => {
  expect(renameInFormula('2πωt + omega2 + \\omega/omega', 'omega', 'eta')).toBe('2πeta t + omega2 + \\eta/eta');
  expect(renameInFormula('gamma(1+t)*gamma', 'gamma', 'g')).toBe('gamma(1+t)*g');
  expect(renameInFormula('2a-1', 'a', 'e1')).toBe('2 e1-1');
});

it('allows Greek names for parameters, but no variable, constant or function', () => {
  expect(['alpha', 'beta', 'gamma', 'x_0'].map(parameterNameProblem)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect(['t', 'pi', 'sin', '2a', ''].map(parameterNameProblem)).not.toContain(undefined);
});
