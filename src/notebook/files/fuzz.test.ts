/** Damaged input for the three readers. Each must give a result or a refusal of its own: no throw, and no hang. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute } from '../../numerics';
import { readFormula } from '../../numerics/formula/reading';
import { bulksOf } from '../bulk';
import version1 from '../fixtures/format-1.json';
import { scopeOf } from '../scope';
import { decodeText } from './decode-text';
import { parseFragment, readPayload } from './link';
import { notebookText, readNotebookBytes } from './notebook-file';

/** One of `samples` after a few edits, each of which cuts a stretch, repeats it, or puts something in its place. */
function damaged(samples: string[], pieces: string[]): fc.Arbitrary<string> {
  const insert = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 5 },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edit = fc.record({ at: fc.nat(), length: fc.nat(6), insert, times: fc.constantFrom(0, 0, 1, 1, 2, 150) });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((text, { at, length, insert, times }) => {
      const from = at % (text.length + 1);
      return text.slice(0, from) + (text.slice(from, from + length) + insert).repeat(times) + text.slice(from + length);
    }, sample),
  );
}

/** Checks every answer, and that the inputs were neither all refused nor all read. */
function fuzz<T>(inputs: fc.Arbitrary<T>, numRuns: number, read: (input: T) => any): void {
  let accepted = 0;
  const property = fc.property(fc.noBias(inputs), (input) => {
    const result = read(input);
    if (result.ok) return void accepted++;
    expect(result.error.code).not.toMatch(/internal/);
    expect(result.error.message).toMatch(/\w \w/);
  });
  fc.assert(property, { seed: 2004, numRuns });
  expect(accepted / numRuns).toBeGreaterThan(0.05);
  expect(accepted / numRuns).toBeLessThan(0.95);
}

const FORMULAS = [
  '(pi t/a)/sin(pi t/a)',
  't^a(1-t)^2 |t|',
  String.raw`$\frac{e^{-t^2}}{\sqrt[3]{1+t}} \left(1\right)$`,
  'w(t) = np.exp(-t**2) * Exp[-t]',
  't < 1/2 ? √t² : −2·π',
  'besselj(0, 1.5e-3t) + 3!',
];
const SYMBOLS = [
  ...'()[]{}|^_-+*/!?:,.=<\\$#%\'" e0t',
  '',
  '\\left',
  '\\frac',
  'sin',
  '__proto__',
  'constructor',
  '1e999',
];

test('the formula reader', () => {
  fuzz(damaged(FORMULAS, SYMBOLS), 1200, (text) => readFormula(text, { variable: 't', parameters: ['a'] }));
});

const TABLES = [
  'point, mass\n1, 1/6\n2, 0.5\n3, 1e-3\n',
  '# run 7\nx;"flux; net"\n0,5;1.234,5\n1,5;2\n',
  '1\t2\n3\t4\n5\t6',
];

test('the table reader', () => {
  const texts = damaged(TABLES, [...',;\t|"\n\r.- e09%#\0', '', 'NaN', '1e999', '\uFEFF', '−']);
  const encodings = fc.constantFrom<BufferEncoding>('utf8', 'utf16le', 'latin1');
  const inputs = fc.tuple(texts, encodings, fc.constantFrom('masses', 'density', 'samples'));
  fuzz(inputs, 800, ([text, encoding, as]) =>
    compute({ task: 'table', table: decodeText(Buffer.from(text, encoding)), as } as any),
  );
});

test('the notebook reader, and what the page then asks of the cells', () => {
  const files = [0, 6, 9, 14].map((from) =>
    JSON.stringify({ ...version1, cells: version1.cells.slice(from, from + 8) }),
  );
  const pieces = [...'{}[]",:\\0-e', '', '', 'null', '1e999', '"__proto__":{},', '\\ud800', 'w', 'delta'];
  fuzz(damaged(files, pieces), 800, (text) => {
    const read = readNotebookBytes(Buffer.from(text));
    if (!read.ok) return read;
    const { cells } = read.notebook;
    expect(bulksOf(cells)).toHaveLength(JSON.parse(text).cells.length);
    cells.forEach((cell) => scopeOf(cells).diagnose(cell));
    expect(readNotebookBytes(Buffer.from(notebookText(read.notebook))).ok).toBe(true);
    return read;
  });
});

test('any bytes as a file, and any text as a link, are refused', async () => {
  const property = fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), fc.string(), async (bytes, text) => {
    expect(readNotebookBytes(bytes).ok).toBe(false);
    for (const rest of [text, `1.${text.length}.${text}`, `1.8.H4sI${Buffer.from(bytes).toString('base64url')}`]) {
      expect((await readPayload((parseFragment(`#notebook=${rest}`) as any).payload)).ok).toBe(false);
    }
  });
  await fc.assert(property, { seed: 2004, numRuns: 150 });
});
