import { readdirSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { openLesson } from '../../test/lessons';
import { compute, type Result } from '../numerics';
import { publishedOf } from './cells/registry';
import { courseOf, lessonIndexSchema, UNITS } from './course';
import { agreeingDigits, digitsOf } from './decimals';
import { liveFigures } from './published';

const inProject = (path: string) => new URL(`../../${path}`, import.meta.url);
const textOf = (path: string) => readFileSync(inProject(path), 'utf8');
const load = (name: string) => JSON.parse(textOf(`public/lessons/${name}.json`));
const proseOf = (id: string): string =>
  load(id)
    .cells.flatMap(({ markdown }) => markdown ?? [])
    .join('\n\n');
const lessons = v.parse(lessonIndexSchema, load('index'));

/** Printed figures whose last digits are the rounding error of their day, and how many of their digits stand. */
const NOISY: Record<string, number> = {
  '1.7501205912613354159': 19,
  '1.7501205912613356': 16,
  '1.09e-25': 0,
  '0.55242099404393096881202067693593': 30,
  '0.0090425944': 4,
  '0.12095474': 5,
  '0.0016381586': 6,
  '0.1209551319545709': 15,
};

/** The papers behind Quadrille: how the index cites each, and the start of its title. */
const PAPERS = {
  'Anderson (1965)': 'Gaussian quadrature formulae for',
  'Dawson (1994)': 'CQLW',
  'Gander and Gautschi (2000)': 'Adaptive quadrature—revisited',
  'Gautschi (1967)': 'Computational aspects of three-term recurrence relations',
  'Gautschi (1968)': 'Construction of Gauss–Christoffel quadrature formulas',
  'Gautschi (1993)': 'Gauss-type quadrature rules for rational functions',
  'Gautschi (1994)': 'ORTHPOL',
  'Gautschi (2002)': 'Computation of Bessel and Airy functions',
  'Gautschi (2006)': 'Orthogonal polynomials, quadrature, and approximation',
  'Gautschi (2009)': 'Variable-precision recurrence coefficients',
  'Gautschi (2011)': 'The Lambert W-functions and some of their integrals',
  'Gautschi and Milovanović (1985)': 'Gaussian quadrature involving Einstein and Fermi functions',
  'Gautschi, Kovačević and Milovanović (1987)': 'The numerical evaluation of singular integrals with coth-kernel',
  'Gonnet (2009)': 'Adaptive quadrature re-revisited',
  'Milovanović (2018)': 'An efficient computation of parameters in the Rys quadrature formula',
  'Zorzi (2024)': 'Formule di quadratura algebriche per funzioni razionali',
};

test.each(Object.entries(PAPERS))('%s is behind a lesson, and each of those cites it in full', (paper, title) => {
  const behind = lessons.filter(({ source }) => source.split('; ').some((cited) => cited.startsWith(paper)));
  expect(behind).not.toEqual([]);
  for (const { id } of behind) expect(proseOf(id)).toContain(`*${title}`);
});

test('the index lists every lesson file', () => {
  const files = [...lessons.map(({ id }) => `${id}.json`), 'index.json'];
  expect(files.sort()).toEqual(readdirSync(inProject('public/lessons')).sort());
});

test('every lesson has a small thumbnail, which the script can make again', () => {
  const ids = lessons.map(({ id }) => id).sort();
  const files = readdirSync(inProject('public/thumbnails'));
  expect(files.map((name) => name.replace(/\.svg$/, '')).sort()).toEqual(ids);
  const pictures = files.map((name) => textOf(`public/thumbnails/${name}`));
  expect(pictures.join('').length).toBeLessThan(150_000);
  for (const picture of pictures) expect(picture).not.toMatch(/<text|NaN|Infinity/);

  const figures = JSON.parse(textOf('scripts/thumbnails/figures.json'));
  expect(Object.keys(figures).sort()).toEqual(ids);
  for (const id of ids) {
    const names = [figures[id].cell, ...Object.keys(figures[id].sliders ?? {})];
    expect(load(id).cells.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  }
});

test('the course has every unit and lesson, in the order of the index and of the manual', () => {
  const course = courseOf(lessons);
  expect(course).toHaveLength(UNITS.length);
  const inOrder = course.flatMap((unit) => unit.lessons);
  expect(inOrder).toMatchObject(lessons);
  const rows = textOf('docs/lessons.md').match(/^\| \d+\.\d+ .*$/gm);
  expect(rows).toEqual(
    inOrder.map(
      ({ number, title, id, level, source }) => `| ${number} | ${title} | \`${id}\` | ${level} | ${source} |`,
    ),
  );
});

test('one level keeps its numbers, and drops the units that it leaves empty', () => {
  const lesson = (unit, level) => ({ ...lessons[0], unit, level });
  const few = [lesson('gauss', 'introductory'), lesson('weights', 'introductory'), lesson('weights', 'advanced')];
  expect(courseOf(few, 'advanced')).toMatchObject([{ number: 3, lessons: [{ number: '3.2' }] }]);
});

describe.each(lessons)('the lesson $id', ({ id, title, question }) => {
  const { cells, scope, ...notebook } = openLesson(id);

  test('has its title, and no cell that is unreadable, wrong or ambiguous', () => {
    expect(notebook.title).toBe(title);
    expect(cells.filter(({ kind }) => kind === 'unreadable')).toEqual([]);
    expect(cells.flatMap((cell) => Object.values(scope.diagnose(cell)).flat())).toEqual([]);
  });

  test('asks its question, has a slider, and ends with two or three things to try', () => {
    const prose = proseOf(id);
    expect(prose.match(/^## .*/gm)!.map((heading) => heading.replaceAll('$', ''))).toEqual([`## ${question}`]);
    expect(cells.some((cell) => cell.kind === 'parameter' && Number.isFinite(Number(cell.value)))).toBe(true);
    expect([2, 3]).toContain(prose.split('### Things to try')[1].match(/^\d\. /gm)!.length);
    // Anywhere but on a line of its own, it would be set inline.
    expect(prose).not.toMatch(/.\$\$|\$\$./);
  });

  const results = new Map<string, Result>();
  test.each(cells.flatMap(publishedOf))('reproduces $source', (table) => {
    const current = () => liveFigures(table, scope, (task) => results.get(JSON.stringify(task)));
    for (let { next } = current(); next; { next } = current()) results.set(JSON.stringify(next), compute(next));

    const { figures, failures } = current();
    expect(failures).toEqual([]);
    table.rows.forEach(({ printed }, row) =>
      printed.forEach((figure, column) => {
        const live = figures[row][column] ?? 'missing';
        if (table.columns[column].exact) expect.soft(live).toBe(figure);
        const standing = NOISY[figure] ?? digitsOf(figure)!.digits.length;
        expect.soft(agreeingDigits(figure, live), `${figure} against ${live}`).toBe(standing);
      }),
    );
  });
});
