import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { computeAll } from './compute';

const folder = mkdtempSync(join(tmpdir(), 'quadrille-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'wide.txt'), Buffer.from('x\tw\r\n\u22121\t2\r\n', 'utf16le'));
writeFileSync(join(folder, 'legacy.csv'), Buffer.from('L\xe4nge;Masse\r\n\x961\xa0000,0;2\r\n', 'latin1'));

const file = (tableFile: unknown) => ({ tableFile, as: 'masses' });
const task = (measure: object) => ({ task: 'recurrence', measure, n: 1 });
const run = (input: unknown, from = folder) => JSON.parse(computeAll(input, from).json);

it('reads the files of nested measures, in any encoding', () => {
  const measure = { sum: [file('wide.txt'), { base: file('legacy.csv'), times: 1 }] };
  expect(run(task(measure))).toMatchObject({ alpha: [-500.5], beta: [4] });
});

it('falls back on the working directory', () => {
  const path = relative('.', join(folder, 'wide.txt'));
  expect(run(task(file(path)), join(folder, ...'abcdefghij'))).toMatchObject({ alpha: [-1] });
});

it.each([
  [file('absent.csv'), 'there is no such file'],
  [file('.'), 'it is a folder'],
  [file(3), 'must be the path of a file'],
  [{ ...file('wide.txt'), table: '1,2' }, 'not both'],
])('fails only the task with %j', (measure, message) => {
  expect(run([task(measure), { task: 'table', tableFile: 'wide.txt' }])).toMatchObject([
    { ok: false, error: { field: 'measure.tableFile', message: expect.stringContaining(message) } },
    { ok: true, header: ['x', 'w'] },
  ]);
});
