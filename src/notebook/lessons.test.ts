import { readdirSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { compute, type Result } from '../numerics';
import { publishedOf } from './cells/registry';
import { agreeingDigits, digitsOf } from './decimals';
import { readNotebook } from './format';
import { lessonIndexSchema } from './lessons';
import { liveFigures } from './published';
import { scopeOf } from './scope';

const folder = new URL('../../public/lessons/', import.meta.url);
const load = (name: string) => JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'));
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

test('the index lists every lesson file', () => {
  expect([...lessons.map(({ id }) => `${id}.json`), 'index.json'].sort()).toEqual(readdirSync(folder).sort());
});

describe.each(lessons)('the lesson $id', ({ id, title }) => {
  const read = readNotebook(load(id));
  if (!read.ok) throw new Error(read.error.message);
  const { cells } = read.notebook;
  const scope = scopeOf(cells);

  test('has its title, and no cell that is unreadable, wrong or ambiguous', () => {
    expect(read.notebook.title).toBe(title);
    expect(cells.filter(({ kind }) => kind === 'unreadable')).toEqual([]);
    expect(cells.flatMap((cell) => Object.values(scope.diagnose(cell)).flat())).toEqual([]);
  });

  const results = new Map<string, Result>();
  test.each(cells.flatMap(publishedOf))('reproduces $source', async (table) => {
    const current = () => liveFigures(table, scope, (task) => results.get(JSON.stringify(task)));
    for (let { next } = current(); next; { next } = current()) results.set(JSON.stringify(next), await compute(next));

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
