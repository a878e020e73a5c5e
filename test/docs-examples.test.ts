/** The examples in the manual's tables and prose do what their pages say. */
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { KINDS } from '../src/notebook/cells/registry';
import { emptyNotebook } from '../src/notebook/document';
import { insertCell } from '../src/notebook/edits';
import { runNotebook } from '../src/notebook/run';
import { compute } from '../src/numerics';
import { refused, rightDigits, solved, valueOf } from './digits';
import { PAGES, proseOf, rowsOf, says, spansOf, tablesOf, textOf } from './manual';

const HALF_LINE = [0, 'inf'];
const LINE = ['-inf', 'inf'];

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const isNear = (actual, formula) => expect(rightDigits(actual, valueOf(formula))).toBeGreaterThan(14);
const massOf = (measure) => solved({ task: 'recurrence', measure, n: 2 });

/** The pieces of code in one column of a table. */
const column = (rows, index) => rows.flatMap((row) => spansOf(row[index]));

/** Tests each example by what `cases` has for it. An example without a case fails, and so does a case without one. */
function eachOf(examples, cases, check) {
  it('has a case for each example', () => expect(Object.keys(cases).sort()).toEqual([...new Set(examples)].sort()));
  it.each(Object.entries(cases))('%s', check);
}

/** Tests examples that stand in a page's prose. */
function eachIn(page, cases, check) {
  it.each(Object.entries(cases))('%s', (example, wanted) => {
    expect(spansOf(proseOf(page))).toContain(example);
    check(example, wanted);
  });
}

describe('formulas', () => {
  const page = 'docs/formulas.md';
  const parameters = { a: '0.3', b: '1.7', c: 1, omega: '1.1', x_0: '0.9' };
  const at = (f, more = {}) => solved({ task: 'values', f, at: ['0.4'], parameters: { ...parameters, ...more } });
  const valueAt = (f, more?) => at(f, more).rows[0].value;

  describe('are spelled', () => {
    /** In plain syntax. A fragment is first made whole. */
    const PLAIN = {
      't(1-t)': 't*(1-t)',
      't^a(1-t)^b': '(t^a)*((1-t)^b)',
      '2 pi t': '2*pi*t',
      '|t|': 'abs(t)',
      'sin^2(t)': 'sin(t)*sin(t)',
      'arctan(t)': 'atan(t)',
      '5!': '120',
      'w(t) =': ['w(t) = t^2', 't^2'],
      '2πωt': '2*pi*omega*t',
      't²': 't^2',
      '√(1−t)': 'sqrt(1-t)',
      '½': '1/2',
      'x₀': 'x_0',
      '≤': ['t ≤ 0.4', '1'],
      '∞': ['atan(∞)', 'pi/2'],
      '$\\frac{1}{\\sqrt{1-t^2}}$': '1/sqrt(1-t^2)',
      'e^{-at}': 'exp(-a*t)',
      '\\left(…\\right)': ['2\\left(1+t\\right)', '2*(1+t)'],
      '\\sin 2\\pi t': 'sin(2*pi*t)',
      '\\log_{10}': ['\\log_{10} t', 'log(t)/log(10)'],
      '\\lfloor t \\rfloor': '0',
      '\\,dt': ['t^2\\,dt', 't^2'],
      't**2': 't^2',
      '1./(1+t.^2)': '1/(1+t^2)',
      'np.exp(-t)': 'exp(-t)',
      'Math.PI': 'pi',
      'Exp[-t]': 'exp(-t)',
      '1.5D+00': '1.5',
      'lambda t:': ['lambda t: t**2', 't^2'],
      '@(t)': ['@(t) t.^2', 't^2'],
    };
    eachOf(column(rowsOf(page, 'From'), 1), PLAIN, (example, wanted) => {
      const [typed, plain] = Array.isArray(wanted) ? wanted : [example, wanted];
      expect(at(typed)).toMatchObject({ rows: [{ value: valueAt(plain) }], warnings: [] });
    });
  });

  describe('are read with a warning', () => {
    const rows = rowsOf(page, 'Typed', 'Read as');
    /** The reading as the page prints it, and in plain syntax. */
    const READINGS = {
      '1/2t': ['(1/2) t', 't/2'],
      '1/t(1-t)': ['(1/t)(1 − t)', '(1-t)/t'],
      't/2pi': ['t/(2π)', 't/(2*pi)'],
      'e^-2t': ['e⁻² t', 'exp(-2)*t'],
      'e^-t/2': ['e⁻ᵗ/2', 'exp(-t)/2'],
      't^1/2': ['t/2', 't/2'],
      'sin^-1(t)': ['asin(t)', 'asin(t)'],
      'max(0,5)': ['Two arguments', '5'],
    };
    eachOf(column(rows, 0), READINGS, (typed, [printed, plain]) => {
      expect(rows.find(([examples]) => spansOf(examples).includes(typed))[1]).toContain(printed);
      expect(at(typed)).toMatchObject({ rows: [{ value: valueAt(plain) }], warnings: [{ code: 'ambiguous-formula' }] });
    });
  });

  it('know the names that are listed', () => {
    const [constants, ...groups] = rowsOf(page, 'Kind', 'Names').map(([, names]) => spansOf(names));
    const circular = groups[1].slice(0, 6).flatMap((name) => [name, `${name}h`]);
    const inverses = ['a', 'ar', 'arc'].flatMap((prefix) => circular.map((name) => prefix + name));
    const functions = [...groups[0], ...circular, ...inverses, 'atan2', ...groups[2]].filter((name) =>
      /^\w+$/.test(name),
    );
    const conditions = groups[3].map((sign) => (sign.includes('?') ? sign : sign === 'not' ? 'not a' : `a ${sign} b`));
    const works = (f) => compute({ task: 'evaluate', expression: f, parameters }).ok;
    const isCallable = (name) => ['(1/2)', '(2)', '(3, 2)'].some((given) => works(name + given));
    expect(functions.filter((name) => !isCallable(name))).toEqual([]);
    expect([...constants.map((name) => `atan(2 ${name})`), ...conditions].filter((f) => !works(f))).toEqual([]);
  });

  describe('have the values that the prose gives', () => {
    const VALUES = {
      'a t': '0.12',
      'beta(1-t)': '3',
      'gamma(1-t)': '1.489192248812817102394',
      '0.1 + 0.2 == 0.3': '1',
      'exp(t) - 1': 'expm1(0.4)',
      'sin(pi)': '0',
      '(-8)^(1/3)': '1 + sqrt(3) i',
    };
    eachIn(page, VALUES, (f, value) => isNear(valueAt(f, { beta: 5, gamma: 5 }), value));
  });
});

describe('special functions', () => {
  const page = 'docs/special-functions.md';
  const ARGUMENTS = { a: 2, b: 3, n: 2, k: 1, p: 2, s: 3, z: '1 + i', nu: 2, m: 0, L: 1, eta: 1, rho: 2 };
  const calls = column(rowsOf(page, 'Function', 'Domain'), 0);
  const taskOf = (f) => ({ task: 'values', f, at: ['-1/4', '1/2', 2], parameters: ARGUMENTS });

  it.each(calls)('%s has a value', (call) => {
    expect(solved(taskOf(call)).rows.some(({ value }) => value !== undefined)).toBe(true);
  });

  it.each(rowsOf(page, 'Function', 'Also'))('%s is also %s', (...cells) => {
    const [names, others] = cells.map(spansOf);
    others.forEach((other, index) => {
      const name = names[index] ?? names[0];
      const call = calls.find((one) => one.startsWith(`${name}(`));
      expect(solved(taskOf(call.replace(name, other)))).toEqual(solved(taskOf(call)));
    });
  });

  describe('cancel', () => {
    const SAME = { '1 - erf(30)': 'erfc(30)', '1 - erf(100)': undefined, 'x^a * expint(1 - a, x)': '4 exp(-3)' };
    eachIn(page, SAME, (f, same) => {
      const [{ value, error }] = solved({ task: 'values', f, at: [3], parameters: { a: 2 }, digits: 20 }).rows;
      if (same) isNear(value, same);
      else expect(error.message).toContain('cancel');
    });
  });
});

describe('measures', () => {
  const page = 'docs/measures.md';

  it.each(column(rowsOf(page, 'Form'), 0))('take the form %s', (text) => {
    expect(massOf(JSON.parse(text))).toMatchObject({ correctDigits: 15, warnings: [] });
  });

  describe('need no hint', () => {
    /** A range, and the mass on it. The decimals are from mpmath. */
    const MASSES = {
      '(1/3 - t)^(-0.99) log(1/3 - t)^2': [['-2/3', '1/3'], '2/0.01^3'],
      'abs(t^2 - 2)^(-0.9)': [[0, 2], '7.9519980808566528627'],
      'floor(10 t)': [[0, 1], '4.5'],
      'abs(t) > 0.5': [[-1, 1], '1'],
      'exp(-t) + exp(-1e4 (t - 1000)^2)': [HALF_LINE, '1 + sqrt(pi)/100'],
      't^3000 exp(-t) (1 + t)/gamma(3001)': [HALF_LINE, '3002'],
      '1/t': [[1e-100, 1e100], '200 log(10)'],
      '1/(1 + t)^10.01': [HALF_LINE, '1/9.01'],
      '(1 + cos(t))/(1 + t)^11': [HALF_LINE, '0.19864270740245768397'],
      '1/t - floor(1/t)': [[0, 1], '1 - eulergamma'],
      '1/(t^2 + 1e-24)': [[-1, 1], '2e12 atan(1e12)'],
    };
    eachOf(column(rowsOf(page, 'Kind', 'For example'), 1), MASSES, (weight, [on, mass]) => {
      const result = massOf({ weight, on });
      expect(result).toMatchObject({ correctDigits: 15, warnings: [] });
      isNear(result.beta[0], mass);
    });
  });

  it('may lose their modified moments before their ordinary ones', () => {
    const methods = ['modified-chebyshev', 'chebyshev'];
    const { curves } = solved({ task: 'conditioning', measure: { family: 'half-range-hermite' }, n: 20, methods });
    const shown = proseOf(page).match(/(?<=about k = )\d+/g);
    const lostAt = curves.map(({ digits }) => digits.findIndex((count) => count < 1));
    lostAt.forEach((k, index) => expect(Math.abs(k - shown[index])).toBeLessThanOrEqual(1));
  });

  describe('are typed into a Measure cell', () => {
    const [weight, from, to, moments, beta, times] = column(
      rowsOf('docs/notebook.md', 'Kind', 'You give', 'Example'),
      2,
    );
    it.each([
      [{ weight, on: [from, to] }, '1'],
      [{ moments }, '1'],
      [{ alpha: 0, beta }, '1'],
      [{ base: { family: 'legendre' }, times }, 'log(3)'],
    ])('%j', (measure, mass) => isNear(massOf(measure).beta[0], mass));
  });

  describe('are classical in disguise, and so pass the limit of other weights', () => {
    const RANGES = { 't^2 (1-t)^4000': [0, 1], 'exp(-(t-5)^2/7)': LINE, 't^3000 exp(-t)/gamma(3001)': HALF_LINE };
    eachIn('docs/large-rules.md', RANGES, (weight, on) => {
      expect(solved({ task: 'rule', measure: { weight, on }, n: 5001 }).nodes).toBeInstanceOf(Float64Array);
    });
  });

  it.each([
    ['laguerre', 186, 'n = 186 for Laguerre'],
    ['hermite', 371, 'n = 371 for Hermite'],
  ])('%s has weights that underflow from n = %i', (family, first, words) => {
    expect(says('docs/large-rules.md', words)).toBe(true);
    const warnings = [first - 1, first].map((n) => codesOf(solved({ task: 'rule', measure: { family }, n })));
    expect(warnings).toEqual([[], ['underflow']]);
  });
});

describe('what defeats the accuracy', () => {
  /** For examples that take seconds, and that a test of the numerics has already. */
  function isTestedElsewhere(formula) {
    const tests = readdirSync('src/numerics', { recursive: true }).filter((name) => name.endsWith('.test.ts'));
    expect(tests.some((name) => textOf(`src/numerics/${name}`).includes(`'${formula}'`))).toBe(true);
  }
  const CHECKS = {
    'besselj(1, t)^2/t^2': isTestedElsewhere,
    '1 + exp(-1e10 sin(t)^2)': isTestedElsewhere,
    // All that the page says of the whole half line is that it takes over a minute.
    'exp(-1e6 sin(t)^2 - t/1e4)': (weight) => expect(massOf({ weight, on: [0, 10] }).correctDigits).toBe(15),
    '1/(t log(t)^2)': (weight) =>
      expect(refused({ task: 'measure', measure: { weight, on: [0, 0.5] } }).code).toBe('infinite-mass'),
    '1 - erf(100)': (expression) => expect(refused({ task: 'evaluate', expression }).code).toBe('cannot-evaluate'),
  };
  eachOf(column(rowsOf('docs/accuracy.md', 'Case', 'Example'), 1), CHECKS, (formula, check) => check(formula));
});

describe('integrals that do not converge', () => {
  const CASES = {
    'sqrt(x)': [[-1, 1], null, /not real near/],
    'cos(50 x) exp(-x^2)': [LINE, 0, /absolute/],
    '1/(x log(x)^2)': [[0, 0.5], null, /too slowly/],
    'x^(-1 + 1e-13)': [[0, 1], null, /too slowly/],
  };
  eachIn('docs/integration.md', CASES, (f, [on, value, reason]) => {
    const result = solved({ task: 'integrate', f, on });
    expect(result).toMatchObject({ status: 'not-converged', value, reason: expect.stringMatching(reason) });
  });
});

describe('poles', () => {
  const page = 'docs/finding-poles.md';
  const found = (f, on) => solved({ task: 'poles', f, on, count: 2 });

  describe('lie on principal branches, and in the nearest piece', () => {
    const PLACES = { '1/(sqrt(t)+2)': [], 'sqrt(t)/(t+2)': [-2], '1/(1+abs(t))': [-1] };
    eachIn(page, PLACES, (f, places) => expect(found(f, [0, 1]).poles.map(({ at }) => at.re)).toEqual(places));
    it('1/(1+abs(t)) on both sides of its kink', () => expect(found('1/(1+abs(t))', [-1, 1]).poles).toEqual([]));
  });

  describe('may be missed, with a warning', () => {
    const COUNTS = { '1/sin(1/t)': 2, 'sin(2t)/sin(t)': 0, '(t-30+exp(-t^2))/(t-30)': 0 };
    eachIn(page, COUNTS, (f, count) => {
      const result = found(f, [-1, 1]);
      expect(result.poles).toHaveLength(count);
      expect(codesOf(result)).toContain('poles-incomplete');
    });
  });
});

describe('tables', () => {
  const page = 'docs/tables.md';
  const read = (table, fields = {}) => compute({ task: 'table', table, as: 'masses', ...fields });

  describe('have numbers', () => {
    const NUMBERS = {
      '1.5': '1.5',
      '1,5': '1.5',
      '1.5e-3': '0.0015',
      '1.5D-03': '0.0015',
      '1.5×10^-3': '0.0015',
      '1/3': '1/3',
      '1,234.5': '1234.5',
      '1.234,5': '1234.5',
      "1'234.5": '1234.5',
      '1 234,5': '1234.5',
    };
    const examples = spansOf(rowsOf(page, 'Part').find(([part]) => part === 'Numbers')[1]);
    eachOf(examples, NUMBERS, (typed, value) =>
      isNear(massOf({ table: `0;${typed}\n1;${typed}`, as: 'masses' }).beta[0], `2*${value}`),
    );
  });

  it('have headings that choose the columns', () => {
    const lists = /for the points \(([^)]*)\) and one for the masses or values \(([^)]*)\)/.exec(
      proseOf(page).replace(/\s+/g, ' '),
    );
    const [points, masses] = lists.slice(1).map(spansOf);
    const headers = [...points.map((name) => `mass,${name}`), ...masses.map((name) => `${name},point`)];
    expect(headers.filter((header) => String(read(`${header}\n1,2\n3,4`).columns) !== '2,1')).toEqual([]);
  });

  describe('are refused', () => {
    const TABLES = {
      '1.234': '1;#',
      '1,234': '1;#',
      'NaN,2': '1,2\n#\n3,4',
      '(1.5),2': '1,2\n#\n3,4',
      'Total,12': '1,2\n3,4\n#',
    };
    eachIn(page, TABLES, (typed, table) => expect(read(table.replace('#', typed)).error?.message).toMatch(/line \d/i));
  });
});

describe('matrices', () => {
  const inTex = (name, columns = '') => `\\begin{${name}}${columns} 2 & -1 \\\\ -1 & 2 \\end{${name}}`;
  /** The whole text, where the page has only a word. */
  const TEXTS = {
    'A = [2 -1; -1 2];': undefined,
    '2 -1; -1 2': undefined,
    'np.array([[2, -1], [-1, 2]])': undefined,
    '{{2, -1}, {-1, 2}}': undefined,
    print: '[[ 2. -1.]\n [-1.  2.]]',
    matrix: inTex('matrix'),
    pmatrix: inTex('pmatrix'),
    bmatrix: inTex('bmatrix'),
    array: inTex('array', '{rr}'),
  };
  eachOf(column(rowsOf('docs/matrix-functionals.md', 'From'), 1), TEXTS, (example, whole) => {
    isNear(solved({ task: 'matrix-functional', matrix: whole ?? example, u: [1, 0], f: '1/t', n: 1 }).value, '2/3');
  });
});

describe('quadrille run', () => {
  const rows = rowsOf('docs/command-line.md', 'Kind', 'Names in `results`');

  it.each(Object.keys(KINDS).filter((kind) => kind !== 'text'))(
    'gives a new %s cell results that are listed',
    (kind) => {
      const notebook = emptyNotebook();
      insertCell(notebook, kind, 0);
      const { errors, results } = runNotebook(notebook, compute).cells.at(-1);
      expect(errors).toEqual([]);
      expect(results).not.toEqual({});
      // These two name their results after methods.
      if (kind === 'adaptive' || kind === 'reliability') return;
      const [, listed] = rows.find(([titles]) => titles.toLowerCase().includes(kind.replace(/^log-|-.*/, '')));
      expect(spansOf(listed)).toEqual(
        expect.arrayContaining(Object.keys(results).map((name) => name.replace(/\d/, '1'))),
      );
    },
  );
});

it('no table of examples is left without a test', () => {
  const hasExamples = ({ headings }) => headings.some((heading) => /example/i.test(heading));
  expect(
    PAGES.flatMap((page) =>
      tablesOf(page)
        .filter(hasExamples)
        .map(() => page),
    ),
  ).toEqual(['accuracy', 'formulas', 'matrix-functionals', 'measures', 'notebook'].map((name) => `docs/${name}.md`));
});
