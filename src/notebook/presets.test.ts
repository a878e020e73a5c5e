/** The presets of the Three-term recurrence and Sobolev cells, and what their lessons say. */
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { refused, rightDigits, solved, valueOf } from '../../test/digits';
import { openLesson } from '../../test/lessons';
import { sobolevTask } from './cells/sobolev';
import { ALTHAMMER, SOBOLEV_PRESETS } from './cells/sobolev/presets';
import { solutionTask, traceTask } from './cells/three-term';
import { presetOf, RECURRENCE_PRESETS } from './cells/three-term/presets';
import { emptyNotebook } from './document';
import { insertCell } from './edits';
import { applyPreset } from './presets';
import { scopeOf } from './scope';

const withCell = (kind) => produce(emptyNotebook(), (draft) => void insertCell(draft, kind, 0));
const apply = (notebook, preset, id = notebook.cells.at(-1).id): any =>
  produce(notebook, (draft: any) => applyPreset(draft, id, preset));
const named = (title) => RECURRENCE_PRESETS.find((preset) => preset.title === title);

/** y[3] at the slider's first value. The two decimals are from mpmath, by its Legendre function and by shooting. */
const THIRD = {
  'Bessel J': 'besselj(3, 5)',
  'Bessel I': 'besseli(3, 5)',
  'Legendre P': 'legendrep(1/2, 3, 2)',
  'Legendre Q': 'legendreq(3, 0, 1.5)',
  'Conical functions': '3.227997976452874675401',
  'Coulomb waves': 'coulombf(3, 2, 5)',
  'Incomplete beta': 'betainc(7/2, 5/2, 0.3)',
  'Incomplete gamma': 'gammainc(7/2, 3)',
  'Repeated erfc integrals': 'ierfc(2, 2)',
  'Fourier coefficients': '(2 pi)^7/7 - 6 (2 pi)^5 + 120 (2 pi)^3 - 1440 pi',
  'Sturm–Liouville problem': '0.2897738736313145552441',
};

test.each(RECURRENCE_PRESETS)('$title is what it says, and works over its slider', (preset) => {
  const { cells } = apply(withCell('three-term'), preset);
  const [scope, cell, { name, min, max }] = [scopeOf(cells), cells[1], cells[0]];
  const { values, warnings } = solved(solutionTask(cell, scope));
  expect(rightDigits(values[3], valueOf(THIRD[preset.title]))).toBeGreaterThan(15);
  expect(warnings).toEqual([]);
  expect(presetOf(cell, [name])).toEqual([preset, name]);
  for (const end of [min, max])
    expect(solved(solutionTask(cell, scope.assuming({ [name]: end }))).correctDigits).toBe(15);
});

test('a preset replaces the cell’s own slider, and leaves one that another cell uses', () => {
  const first = apply(apply(withCell('three-term'), named('Fourier coefficients')), named('Bessel I'));
  expect(first.cells.map(({ name }) => name)).toEqual(['z', 'T']);
  const shared = { ...first, cells: [...first.cells, { ...first.cells[1], id: 'copy', name: 'U' }] };
  const { cells } = apply(shared, named('Legendre Q'), first.cells[1].id);
  expect(cells.map(({ name }) => name)).toEqual(['z', 'z2', 'T', 'U']);
  expect(solved(solutionTask(cells[2], scopeOf(cells))).values[0]).toBeCloseTo(Math.log(5) / 2, 15);
});

/** Gives a cell of the lesson and its scope, as a task's function takes them. */
const lesson = (id) => (name, values, changes?) => {
  const { cell, scope } = openLesson(id, values);
  return [cell(name, changes), scope] as const;
};

describe('the lesson on recurrences', () => {
  const cell = lesson('three-term');
  const lostAt = ({ errors }) => errors.findIndex((error) => error > -1);
  const trace = (...args) => solved(traceTask(...cell(...args))).solution;

  test('forward recursion holds up to z, and more digits put its failure off', () => {
    expect(Math.max(...trace('J', { z: '20' }).forward.errors.slice(0, 20))).toBeLessThan(-13);
    expect(lostAt(trace('J', { z: '1' }).forward)).toBe(10);
    expect(lostAt(trace('J', { z: '1' }, { workingDigits: '50' }).forward)).toBe(21);
    expect(refused(solutionTask(...cell('J', {}, { a: '-1' }))).code).toBe('no-minimal-solution');
  });

  test('a smaller step needs a farther start', () => {
    const [coarse, fine] = ['0.5', '0.05'].map((h) => solved(solutionTask(...cell('U', { h }))).start);
    expect(fine).toBeGreaterThan(4 * coarse);
  });

  test('at p = 10 it is backward recursion that fails', () => {
    const { forward, backward } = trace('J', {}, named('Fourier coefficients').fields('10'));
    expect([lostAt(forward), lostAt(backward)]).toEqual([-1, 1]);
  });
});

describe('the lesson on Sobolev polynomials', () => {
  const cell = lesson('sobolev');
  const real = (...args) => solved(sobolevTask(...cell(...args))).zeros.flatMap(({ re, im }) => (im === 0 ? [re] : []));

  test('Meijer’s zeros leave the line, for good at the published 43,646.2', () => {
    const counts = ['10', '1000', '43646', '43647', '1e6'].map((g) => real('M', { g }).length);
    expect(counts).toEqual([6, 2, 4, 2, 2]);
    expect(real('M', { g: '43650' })[0]).toBeLessThan(-1);
    expect(real('M', { g: '1e6' }, { n: '7' })).toHaveLength(1);
  });

  test('Groenevelt’s meet between 0.092 and 0.091', () => {
    expect(['0.092', '0.091'].map((y) => real('G', { y }).length)).toEqual([12, 10]);
  });

  test('Althammer’s stay, and press against the ends', () => {
    const zeros = real('M', {}, ALTHAMMER.fields(ALTHAMMER.slider.max));
    expect(zeros).toHaveLength(8);
    expect(zeros[7]).toBeCloseTo(1, 10);
  });

  test('its examples are the presets', () => {
    const [, meijer, groenevelt] = SOBOLEV_PRESETS;
    expect(cell('M', {})[0]).toMatchObject(meijer.fields('g'));
    expect(cell('G', {})[0]).toMatchObject(groenevelt.fields('y'));
  });
});
