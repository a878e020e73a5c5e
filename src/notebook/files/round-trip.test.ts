import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../cells/registry';
import version1 from '../fixtures/format-1.json';
import { readNotebook, writeNotebook } from '../format';
import { starterNotebook } from '../starter';
import { notebookFragment, parseFragment, readPayload } from './link';
import { MOST_BYTES, notebookFileName, notebookText, readNotebookBytes } from './notebook-file';

function opened(read: any) {
  if (!read.ok) throw new Error(read.error.message);
  return read.notebook;
}

const follow = (fragment: string) => readPayload((parseFragment(fragment) as any).payload);
const errorOf = (read: any) => `${read.error?.code}: ${read.error?.message}`;

/** Written by zlib and Buffer, from the description in docs/file-format.md. */
function fragmentOf(bytes: string | Uint8Array) {
  const data = gzipSync(bytes).toString('base64url');
  return `#notebook=1.${data.length}.${data}`;
}

const ENCODINGS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16, big end first': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom('\r', '\n', '\0', '\uFEFF', '\uD800', '"', '\\', '{', ']', '\u2028', '%', '#') }),
);

/** The same shape, with any text in some of its strings. Where that is no valid choice, the cell becomes unreadable. */
function retyped(value: any): fc.Arbitrary<any> {
  if (typeof value === 'string') return fc.oneof({ arbitrary: fc.constant(value), weight: 4 }, anyText);
  if (typeof value !== 'object') return fc.constant(value);
  if (Array.isArray(value)) return fc.tuple(...value.map(retyped));
  const fields = Object.entries(value).map(([key, part]) => [key, key === 'kind' ? fc.constant(part) : retyped(part)]);
  return fc.record(Object.fromEntries(fields), { noNullPrototype: true });
}

const surroundings = { id: 'a', freeName: (wish: string) => wish, measure: () => 'w' };
const models = [...version1.cells, ...Object.values(KINDS).map((kind) => kind.example(surroundings))];
// JSON has no −0.
const anyJson = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));
const notebooks = fc
  .record({ title: anyText, cells: fc.array(fc.oneof(anyJson, ...models.map(retyped)), { maxLength: 12 }) })
  .map((body) => opened(readNotebook({ app: 'quadrille', format: 1, ...body })));

test('any notebook comes back from its file, in any encoding, and from its link', async () => {
  await fc.assert(
    fc.asyncProperty(notebooks, fc.constantFrom(...Object.keys(ENCODINGS)), async (notebook, encoding) => {
      const fragment = await notebookFragment(notebook);
      expect(new URL(fragment, 'https://example.org/').hash).toBe(fragment);
      for (const read of [readNotebookBytes(ENCODINGS[encoding](notebookText(notebook))), await follow(fragment)]) {
        expect(writeNotebook(opened(read))).toEqual(writeNotebook(notebook));
      }
    }),
    { seed: 1994, numRuns: 100 },
  );
});

describe('a link', () => {
  const whole = fragmentOf(JSON.stringify(writeNotebook(starterNotebook())));

  test('of version 1 opens for good', async () => {
    const fragment =
      '#notebook=1.188.H4sIAAAAAAACAx2KSwrCMBBArxKGLivo1gu48QbGymBGCU3TmkxQCIEuu3fv4XoSJ12-TwacJjgqeCU0wTpH0Cp4jGFAFn0QYMtiZTlhinGdv2d8JgphO-_kXJR4yWBNnbDa3voNmD5cecDQm_Htq2u0tp5v-25dfoq6vOOidWu4gXItf8ZWlm2PAAAA';
    expect(opened(await follow(fragment))).toEqual({
      title: 'Gauss–Laguerre',
      cells: [{ id: 'a', kind: 'text', markdown: '$\\int_0^∞ e^{-t}\\,dt$' }],
    });
  });

  test('is gzip in base 64, which other programs can read', async () => {
    const [, length, data] = (await notebookFragment(starterNotebook())).split('.');
    expect(data).toHaveLength(Number(length));
    expect(JSON.parse(String(gunzipSync(Buffer.from(data, 'base64url'))))).toEqual(writeNotebook(starterNotebook()));
  });

  test('is known to be cut short, wherever it is cut', async () => {
    for (let end = '#notebook'.length; end < whole.length; end++) {
      expect(errorOf(await follow(whole.slice(0, end)))).toMatch(/^truncated-link/);
    }
    expect(errorOf(await follow(whole.slice(0, -20)))).toContain('by 20 characters');
  });

  test('with a changed character is never read as another notebook', async () => {
    for (let at = 40; at < whole.length - 1; at += 7) {
      const changed = whole.slice(0, at) + (whole[at] === 'A' ? 'g' : 'A') + whole.slice(at + 1);
      const read = await follow(changed);
      // A few bits are padding, and a match may be moved to equal text.
      if (read.ok) expect(read.notebook).toEqual(starterNotebook());
      else expect(read.error.code).toBe('damaged-link');
    }
  });

  test('survives what mail does to it', async () => {
    const mailed = `${whole.replace('=', '%3D').replace(/.{70}/g, '$&%0D%0A%20')}).`;
    expect(opened(await follow(mailed))).toEqual(starterNotebook());
    expect(parseFragment('#lesson=Near-Poles).')).toEqual({ type: 'lesson', id: 'near-poles' });
    expect(parseFragment('#user-content-fn-1')).toBeUndefined();
  });

  test.each([
    ['newer-link', whole.replace('=1.', '=2.')],
    ['newer-format', fragmentOf(JSON.stringify({ ...version1, format: 99 }))],
    ['damaged-link', '#notebook=hello'],
    ['too-large', fragmentOf(Buffer.alloc(MOST_BYTES + 1, ' '))],
  ])('is refused as %s', async (code, fragment) => {
    expect(await follow(fragment)).toMatchObject({ error: { code } });
  });
});

describe('a file', () => {
  const text = notebookText({ cells: starterNotebook().cells.slice(1, 2), title: 'a "b" \\ \0' });
  const errorIn = (text: string) => errorOf(readNotebookBytes(Buffer.from(text)));

  test('is known to be cut short, wherever it is cut', () => {
    for (let end = 1; end < text.trimEnd().length; end++) expect(errorIn(text.slice(0, end))).toMatch(/^truncated/);
  });

  test.each([
    [/is empty/, ' \n'],
    [/not a Quadrille notebook/, 't,w\n1,2'],
    [/not a Quadrille notebook/, '{"task": "rule"}'],
    [/damaged.*line 3, column 3/, text.replace('"quadrille",', '"quadrille"')],
    [/damaged.*line 2/, text.replace('"quadrille"', '"quadrille')],
    [/damaged.*"format"/, text.replace('"format": 1', '"format": "1"')],
    [/too-deep/, `{"cells":${'['.repeat(1e6)}`],
    [/200,000 fields/, `{"cells":[${'{},'.repeat(1e6)}{}]}`],
    [/title is longer/, notebookText({ title: 'a'.repeat(1001), cells: [] })],
  ])('is refused with %s', (message, text) => expect(errorIn(text)).toMatch(message));

  test('in a legacy code page is refused, and one that ends within a character is cut short', () => {
    const gauss = notebookText({ title: 'Gauß', cells: [] });
    expect(errorOf(readNotebookBytes(Buffer.from(gauss, 'latin1')))).toMatch(/^not-unicode.*UTF-8/);
    expect(errorOf(readNotebookBytes(Buffer.from(gauss).subarray(0, gauss.indexOf('ß') + 1)))).toMatch(/^truncated/);
  });

  test.each([
    ['Gauss–Kronrod, n = 7', 'gauss-kronrod-n-7'],
    ['../..\\:*?', 'notebook'],
  ])('of the title %s is named %s', (title, name) => expect(notebookFileName(title)).toBe(`${name}.quadrille.json`));
});
