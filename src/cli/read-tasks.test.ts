import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readTasks } from './read-tasks';

const folder = mkdtempSync(join(tmpdir(), 'quadrille-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content: string | Buffer) {
  writeFileSync(join(folder, 'tasks.json'), content);
  return readTasks(join(folder, 'tasks.json'));
}

it('reads a file as Windows PowerShell writes it', async () => {
  expect(await read(Buffer.from('\uFEFF{\r\n"expression": "π"}\r\n', 'utf16le'))).toEqual({ expression: 'π' });
});

it.each([
  [' \n', 'Found nothing in'],
  ['{\r\n  "n": 1\r\n  "f": 2}', 'tasks.json, line 3, column 3: comma expected at `"f"`.'],
  ['{"n": 1,}', 'line 1, column 9: property name expected at `}`.'],
  ['{“n”: 1}', 'line 1, column 2: invalid symbol at `“n”`.'],
  ['{"f": "\\sin t"}', 'invalid escape character'],
  ['[{"n": 1}', 'close bracket expected at the end of the text.'],
])('says what is wrong with %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it('refuses unclosed nesting of any depth', async () => {
  await expect(read('['.repeat(100_000))).rejects.toThrow('Invalid JSON');
});

it('says why a file cannot be read', async () => {
  await expect(readTasks(join(folder, 'absent.json'))).rejects.toThrow('absent.json: there is no such file');
  await expect(readTasks(folder)).rejects.toThrow('it is a folder');
});
