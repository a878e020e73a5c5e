import { describe, expect, it } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../../test/digits';

const UNIT = [-1, 1];
const HALF_LINE = [0, 'inf'];
const LINE = ['-inf', 'inf'];

const find = (f, on, more = {}) => solved({ task: 'poles', f, on, ...more });
const codes = (result) => result.warnings.map(({ code }) => code);

/** Each point is a formula, or a formula with an order or a kind. Parts that are zero must be exactly so. */
function expectPoints(listed, wanted, digits) {
  expect(listed).toHaveLength(wanted.length);
  wanted.forEach((entry, k) => {
    const [at, sort] = Array.isArray(entry) ? entry : [entry, 'order' in listed[k] ? 1 : 'branch'];
    const value = valueOf(at, Math.min(1000, digits + 10));
    const truth = typeof value === 'object' ? value : { re: value, im: '0' };
    expect(listed[k].order ?? listed[k].kind).toBe(sort);
    for (const part of ['re', 'im']) {
      if (Number(truth[part]) === 0) expect(Number(listed[k].at[part])).toBe(0);
      else expect(rightDigits(listed[k].at[part], truth[part])).toBeGreaterThanOrEqual(digits - 1);
    }
  });
}

/** A list that ends in '...' goes on; any other is all there is. */
function check(f, on, poles, others = [], warnings = []) {
  const endless = [poles, others].find((list) => list.at(-1) === '...');
  for (const digits of [undefined, 40]) {
    const result = find(f, on, { digits, count: endless && endless.length - 1 });
    const finite = (list) => list.filter((entry) => entry !== '...');
    expectPoints(result.poles, finite(poles), digits ?? 16);
    expectPoints(result.branchPoints, finite(others), digits ?? 16);
    expect(result.correctDigits).toBe(digits ?? 15);
    expect(codes(result)).toEqual(warnings);
  }
}

const cases = (rows) => {
  for (const [f, on, ...wanted] of rows) it(`${f} on [${on}]`, () => check(f, on, wanted[0], wanted[1], wanted[2]));
};

describe('the integrands of Gautschi (1993)', () =>
  cases([
    ['t == 0 ? 1 : (pi*t/1.1)/sin(pi*t/1.1)', UNIT, ['1.1', '-1.1', '2.2', '-2.2', '...']],
    ['((pi*t/1.01)/sin(pi*t/1.01))^2', UNIT, [['1.01', 2], ['-1.01', 2], ['2.02', 2], '...']],
    ['gamma(1+t)/(t+1/2)', [0, 1], ['-1/2', '-1', '-2', '...']],
    ['t/expm1(t)', HALF_LINE, ['2 pi i', '4 pi i', '...']],
    ['(t/expm1(t))^2', HALF_LINE, [['2 pi i', 2], ['4 pi i', 2], '...']],
    ['t/expm1(t+0.1)', HALF_LINE, ['-0.1', '-0.1 + 2 pi i', '...']],
    ['t/(1-exp(-t))*sqrt(1+0.75*t/2)', HALF_LINE, ['2 pi i', '4 pi i', '...'], ['-8/3']],
  ]));

describe('the integrands of Zorzi (2024), with poles 1e-12 from the range', () =>
  cases([
    ['1/sin(t-1-1e-12)', UNIT, ['1+1e-12', '1+1e-12-pi', '...']],
    ['cos(t)/(t^2+1e-24)', UNIT, ['1e-12 i']],
    ['cos(t)/((t^2+1e-24)*(t-1-1e-12))', UNIT, ['1e-12 i', '1+1e-12']],
    ['1/(cos(t-1-1e-12)-1)', UNIT, [['1+1e-12', 2], ['1+1e-12-2pi', 2], '...']],
  ]));

describe('poles that the tree gives', () =>
  cases([
    ['1/(exp(t-2)+1)', HALF_LINE, ['2 + pi i', '2 + 3 pi i', '...']],
    ['1/(cosh(t)+cos(1))', LINE, ['(pi-1) i', '(pi+1) i', '...']],
    ['1/(cosh(t)-1+1e-24)', UNIT, ['acos(1-1e-24) i', '(2pi - acos(1-1e-24)) i', '...']],
    ['tanh(t)', LINE, ['pi i/2', '3 pi i/2', '...']],
    ['sech(2t)^3', UNIT, [['pi i/4', 3], '...']],
    ['1/(2+cos(t))', LINE, ['pi + acosh(2) i', '-pi + acosh(2) i', '3pi + acosh(2) i', '...']],
    ['1/(2+cos(t))', [100, 'inf'], ['33pi + acosh(2) i', '35pi + acosh(2) i', '...']],
    ['1/(t^4+1)', UNIT, ['(1+i)/sqrt(2)', '(-1+i)/sqrt(2)']],
    ['1/(t^3-3pi t^2+3pi^2 t-pi^3)', UNIT, [['pi', 3]]],
    ['1/(t^3-(6+1e-12)t^2+(12+4e-12)t-8-4e-12)', UNIT, [['2', 2], '2+1e-12']],
    ['1/(2^t+3^t)', UNIT, ['pi i/log(3/2)', '...']],
    ['1/(sin(t)+cos(t))', [0, 1], ['-pi/4', '3pi/4', '...']],
    ['1/(exp(t^2)+1)', LINE, ['sqrt(pi i)', '-sqrt(-pi i)', 'sqrt(3 pi i)', '...']],
    ['1/(1/t+1/(t-3))', UNIT, ['3/2']],
    ['1/sin(1/t)', [1, 2], ['1/pi', '1/(2pi)', '...'], [['0', 'essential']]],
    ['trigamma(t)', [1, 2], [['0', 2], ['-1', 2], '...']],
    ['exp(-exp(t))/(t-50)', UNIT, ['50']],
    ['1+exp(-t^2)/(t-50)', UNIT, ['50']],
  ]));

describe('what cancels', () =>
  cases([
    ['exp(t)*sin(t^2)+erf(t)+1/gamma(t)', LINE, []],
    ['sin(t)/t', UNIT, []],
    ['(t^2-4)/(t-2)', UNIT, []],
    ['besselj(1,t)/t', UNIT, []],
    ['(t-2-1e-30)/(t-2)', UNIT, ['2']],
    ['(1-cos(t))/t^5', [1, 2], [['0', 3]]],
    ['1/sin(t)^2-1/t^2', UNIT, [['pi', 2], ['-pi', 2], '...']],
    ['sin(sqrt(t))/sqrt(t)', [0, 1], []],
    ['1/(sqrt(t)*sinh(sqrt(t)))', [1, 2], ['0', '-pi^2', '...']],
    ['exp(-2*log(1+t^2))', UNIT, [['i', 2]]],
    ['exp(sin(t)/t)', UNIT, []],
    ['airyai(t)*cos(sqrt(t))+0*log(t+1)', [0, 1], []],
    ['abs(gamma(1+i t))^2', LINE, ['i', '2i', '...']],
    ['abs(t)^2', UNIT, []],
  ]));

describe('branch points and essential singularities', () =>
  cases([
    ['1/sqrt(1+t^2)', UNIT, [], ['i']],
    ['log(2+t)', UNIT, [], ['-2']],
    ['atan(2t)', UNIT, [], ['i/2']],
    ['log(t)/t', [1, 2], [], ['0']],
    ['1+t^40.5', [1, 2], [], ['0']],
    ['1/t+t^10.5', [1, 2], [], ['0']],
    ['1/sqrt(cos(t))', UNIT, [], ['pi/2', '-pi/2', '...']],
    ['exp(1/(t-2))', UNIT, [], [['2', 'essential']]],
    ['1/(sqrt(t)-2)', [0, 1], ['4'], ['0']],
    ['1/(sqrt(t)+2)', [0, 1], [], ['0']],
    ['sqrt(t)/(t+2)', [0, 1], ['-2'], ['0']],
  ]));

describe('piecewise formulas', () =>
  cases([
    ['abs(t-1/3)/(1+t^2)', UNIT, ['i'], ['1/3']],
    ['1/abs(t)', UNIT, [], ['0']],
    ['1/(1+abs(t))', UNIT, [], ['0']],
    ['1/(1+abs(t))', [0, 1], ['-1'], ['0']],
    ['t < 0 ? 1/(t-0.5) : 1/(t-2)', UNIT, ['2'], ['0']],
    ['1/abs(t-i)^2', UNIT, ['i']],
    ['floor(t)', [0.5, 2.5], [], ['1', '2', '...']],
  ]));

describe('poles that must be searched for', () => {
  cases([
    ['1/(t+exp(t))', [0, 1], ['-lambertw(1)', '...']],
    ['1/(t^2+2t*exp(t)+exp(2t))', [0, 1], [['-lambertw(1)', 2], '...']],
    ['1/(exp(t)-3t)', [0.9, 1], ['-lambertw(-1/3)', '-lambertw(-1/3,-1)', '...']],
    ['1/(t-sin(t))', [1, 2], [['0', 3], '...']],
    ['1/(exp(t)-(1+1e-24)*e*t)', [2, 3], ['-lambertw(-1/(e+1e-24 e),-1)', '-lambertw(-1/(e+1e-24 e))', '...']],
    ['1/(t+log(t))', [1, 2], ['lambertw(1)'], ['0'], ['poles-incomplete']],
  ]);

  it('finds every complex branch of Lambert’s function in turn', () => {
    const { poles, warnings } = find('1/(t+exp(t))', [0, 1], { digits: 30 });
    expect(warnings).toEqual([]);
    poles.slice(1).forEach(({ at: { re, im } }, k) => {
      // The branch is told by the winding of t + exp(t) = 0, as t = log(-t) + 2 pi i (k + 1).
      const image = valueOf(`log(-(${re} + ${im} i)) + ${2 * (k + 1)} pi i`);
      expect(rightDigits({ re, im }, image)).toBeGreaterThan(29);
    });
  });

  it('gives a purely imaginary pole no real part', () => {
    const [{ at }] = find('1/(2+t*sin(t))', UNIT, { digits: 30 }).poles;
    expect(Number(at.re)).toBe(0);
    expect(rightDigits(valueOf(`${at.im} sinh(${at.im})`), 2)).toBeGreaterThan(28);
  });

  it('finds the zeros of Bessel’s and Airy’s functions (DLMF 10.21 and table 9.9.1)', () => {
    const places = (f) => find(f, UNIT, { count: 3 }).poles.map(({ at }) => Number(at.re.toFixed(9)));
    expect(places('1/besselj(0,t)')).toEqual([2.404825558, -2.404825558, 5.52007811]);
    expect(places('1/airyai(t)')).toEqual([-2.33810741, -4.087949444, -5.520559828]);
  });

  it('claims only the digits of the approximation for a function of real arguments', () => {
    // hyp1f1(1, 1, t) is exp(t).
    const result = find('1/(1+hyp1f1(1,1,t))', UNIT, { count: 1 });
    expect(codes(result)).toEqual(expect.arrayContaining(['poles-incomplete', 'fewer-digits']));
    expect(result.correctDigits).toBeGreaterThan(2);
    expect(rightDigits(result.poles[0].at, valueOf('pi i'))).toBeGreaterThan(result.correctDigits);
  });

  it('reaches 1000 digits', () => {
    expectPoints(find('1/(t+exp(t))', [0, 1], { count: 1, digits: 1000 }).poles, ['-lambertw(1)'], 1000);
  });
});

describe('warnings and refusals', () => {
  cases([
    ['1/(t-0.5)', UNIT, ['0.5'], [], ['pole-on-range']],
    ['1/(t-1)', UNIT, ['1'], [], ['pole-on-range']],
    ['exp(i t)/(1+t^2)', UNIT, ['i']],
    ['1/(t-2+i)', UNIT, ['2-i'], [], ['unpaired-poles']],
    ['1/((-2)^t-3)', UNIT, ['log(3)/log(-2)', '...'], [], ['unpaired-poles']],
    ['1/((t-i)*(t+i)^2)', UNIT, ['i', ['-i', 2]], [], ['unpaired-poles']],
    ['besselk(0,t)/(1+t^2)', [1, 2], ['i'], ['0'], ['unconfirmed-pole']],
  ]);

  it.each([
    ['1/sin(1/t)', UNIT],
    ['1/(2+sin(t^2))', LINE],
    ['1/(t+exp(t))', HALF_LINE],
    ['sin(2t)/sin(t)', UNIT],
    ['(t-30+exp(-t^2))/(t-30)', UNIT],
    ['1/((t-30)^2+exp(-t^2))', [29, 31]],
  ])('does not call the list of %s complete', (f, on) => {
    expect(codes(find(f, on, { count: 2 }))).toContain('poles-incomplete');
  });

  it('stops at its limit of work', () => {
    const { warnings } = find('tan('.repeat(60) + 't' + ')'.repeat(60), UNIT);
    expect(warnings[0].message).toMatch(/limit of work/);
  });

  it('lists a thousand poles, and reads a formula of hundreds of terms', () => {
    expect(find('1/sin(pi*t)', [0.25, 0.5], { count: 1000 }).poles[999].at).toEqual({ re: 500, im: 0 });
    const terms = Array.from({ length: 800 }, (_, k) => `1/(t-${k + 2})`);
    expectPoints(find(terms.join('+'), UNIT, { count: 2 }).poles, ['2', '3'], 16);
  });

  it('takes parameters', () => {
    expectPoints(find('1/(t-a)', UNIT, { parameters: { a: 'sqrt(2)' } }).poles, ['sqrt(2)'], 16);
  });

  it.each([
    [{ f: '1/(t-t)', on: UNIT }, 'not-finite', 'f'],
    [{ f: '1/t', on: [1, 0] }, 'empty-range', 'on.1'],
    [{ f: '1/t', on: UNIT, count: 0 }, 'invalid-task', 'count'],
    [{ f: '1/t', on: UNIT, count: 1e5 }, 'limit', 'count'],
  ])('refuses %j', (task, code, field) => {
    expect(refused({ task: 'poles', ...task })).toMatchObject({ code, field });
  });
});
