import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compute } from '../tasks/compute';

const preview = (table: string, options = {}) => compute({ task: 'table', table, as: 'masses', ...options });

/** The rows as doubles, or the refusal. */
function read(table: string, options = {}) {
  const result = preview(table, options);
  return result.ok ? [...result.first, ...result.last].map(({ values }) => values.map(Number)) : result.error.message;
}

const ROWS = [
  [-1.5, 0.5],
  [1234.25, 3],
];
const SAMPLES = { as: 'samples' };

it.each([
  ['commas', '-1.5,0.5\n1234.25,3'],
  ['a mark and CR', '\uFEFFx,w\r-1.5,0.5\r1234.25,3\r\u001a'],
  ['decimal commas', 'sep=;\r\nx;Masse\r\n-1,5;0,5\r\n1.234,25;3\r\n;\r\n'],
  ['decimal commas and spaces', '-1,5 0,5\n1\u00a0234,25 3'],
  ['decimal commas in quotes', '"a, b","c"\n"-1,5","0,5"\n"1234,25",3'],
  ['thousands', '-1.5,.5\n"1,234.25",+3.'],
  ['Swiss thousands', "-1.5;0.5\n1'234.25;3"],
  ['a title with a number', 'Run 3\n-1.5 0.5\n1234.25 3'],
  ['a header with digits, and units', 'x1,w1\n(m),1/s\n-1.5,0.5\n1234.25,3'],
  ['a header of runs', 'Run 3\tRun 4\n-1.5\t0.5\n1234.25\t3'],
  ['export details', 'Rows,2\nRate,1.5\nDate,2024-01-31\n\na,b\n-1.5,0.5\n1234.25,3'],
  ['comments', '# 1,2\n% 3,4\n-1.5,0.5 # first\n// 5,6\n! 7,8\n1234.25,3'],
  ['empty columns', ',x,,w,\n,-1.5,,0.5,\n,,,,\n,1234.25,,3,'],
  ['a footer', '-1.5,0.5\n1234.25,3\n\nExported by Logger 7 on 2024-01-31'],
  ['Fortran', ' -1.5D+00  5.0d-01\n  0.123425Q+04\t3.0E0'],
  ['typography', '\u22121.5\u20030.5\n１２３４.25\u00a0\u00a03×10^0'],
  ['Markdown', '```\n| x | w |\n|---|--:|\n| -1.5 | 0.5 |\n| 1234.25 | 3 |\n```'],
  ['a column of text', 'first,-1.5,0.5\nsecond,1234.25,3'],
  ['headings in another order', 'Mass (kg),x\n0.5,-1.5\n3,1234.25'],
  ['such headings in a comment', '# w x\n0.5 -1.5\n3 1234.25'],
  ['headings among others', ',x,weight,error\n0,-1.5,0.5,0.1\n1,1234.25,3,'],
])('reads %s', (_, table) => {
  expect(read(table)).toEqual(ROWS);
});

it('keeps every digit, and fractions', () => {
  const long = `0.${'123456789'.repeat(20)}`;
  expect(preview(`${long};-1/3`)).toMatchObject({ first: [{ line: 1, values: [long, '-1/3'] }] });
});

describe('what reads in two ways is refused, until an option settles it', () => {
  it.each([
    ['1.234;2', {}, 'Line 1: “1.234”', { decimal: '.' }, [[1.234, 2]]],
    ['1.234\t2', {}, 'Line 1: “1.234”', { decimal: ',' }, [[1234, 2]]],
    ['x,w\n"1,234",2', {}, 'Line 2: “1,234”', { decimal: '.' }, [[1234, 2]]],
    ['1,5\n2,5', SAMPLES, 'Line 1: “1,5”', { decimal: ',' }, [[1.5], [2.5]]],
    ['1,5\n2,5\n3', SAMPLES, 'Line 1: “1,5”', { decimal: ',' }, [[1.5], [2.5], [3]]],
    ['1,234.5', SAMPLES, 'Line 1: “1,234.5”', { decimal: '.' }, [[1234.5]]],
    [
      'Wert\n1,5\n2,5',
      {},
      'Line 2: “1,5”',
      { delimiter: ',' },
      [
        [1, 5],
        [2, 5],
      ],
    ],
    [
      '1\t\t2\n30\t4',
      {},
      'If tabs only align',
      { delimiter: ' ' },
      [
        [1, 2],
        [30, 4],
      ],
    ],
    ['1,05', {}, 'Line 1: “1,05”', { delimiter: ',' }, [[1, 5]]],
    ['1 234\n5 678', SAMPLES, 'has 2 numbers', { columns: [2] }, [[234], [678]]],
    ['a,b,c\n1,2,3', {}, 'has 3 numbers', { columns: ['C', 1] }, [[3, 1]]],
    ['x,w\n1,5,2,5', {}, 'has 4 numbers', { columns: [1, 3] }, [[1, 2]]],
    ['i,x\n1,2', {}, 'its heading “x”', { columns: [1, 2] }, [[1, 2]]],
    [
      '1 2 k\n3 4 M',
      {},
      '“k” in column 3',
      { columns: [1, 2] },
      [
        [1, 2],
        [3, 4],
      ],
    ],
  ])('%j', (table, options, message, answer, rows) => {
    expect(read(table, options)).toContain(message);
    expect(read(table, { ...options, ...answer })).toEqual(rows);
  });

  it('unless the table itself does', () => {
    expect(read('1,5\n2,3')).toEqual([
      [1, 5],
      [2, 3],
    ]);
    expect(read('1.234,2')).toEqual([[1.234, 2]]);
    expect(read('1.234;0.125')).toEqual([[1.234, 0.125]]);
    expect(read('value\n3\n1,5', SAMPLES)).toEqual([[3], [1.5]]);
  });
});

it.each([
  ['1,2\nfoo\n3,4', {}, 'Line 2: “foo”'],
  ['1,2\n3,\n5,6', {}, 'Line 2: “3,” has nothing in column 2'],
  ['l.5,2\n3,4\n5,6', {}, 'Line 1: “l.5”'],
  ['NaN 2\n3 4\n5 6', {}, 'Line 1: “NaN”'],
  ['x,w\nn/a,n/a\n3,4', {}, 'Line 2: “n/a”'],
  ['1.5x,2y\n3,4', {}, 'Line 1: “1.5x”'],
  ['1.5,2\n3,4\n5', {}, 'Line 3: “5” has nothing'],
  ['1,2\n3,4\nTotal,6', {}, 'Line 3: “Total”'],
  ['a,1\nb,2\nTotal,3', SAMPLES, 'Line 3, “Total,3”, seems to sum up'],
  ['1,2\n#N/A,4\n5,6', {}, 'Line 2: “#N/A”'],
  ['x\nabout 15\n2', SAMPLES, 'Line 2: “about 15”'],
  ['1\n2\n10²', SAMPLES, 'Line 3: “10²”'],
  ['1,2\n3,4\n(5),6', {}, 'minus sign'],
  ['1,2\n3,4\n1/0,6', {}, 'Line 3: “1/0”'],
  ['x,w\n1.5,2\n3,4\n1,234.5,6', {}, 'needs quotes'],
  ['1 2 3\n4 5 6\n7 8', { columns: [1, 2] }, 'Line 3, “7 8”, has 2 cells'],
  ['1.5;2\n3,5;4', {}, '“1.5” on line 1, with decimal commas, as in “3,5” on line 2'],
  ['1.5;2', { decimal: ',' }, '“1.5” is no number with a decimal comma'],
  ['1,2,"a\n3,4,b"', {}, 'is not closed'],
  ['1e10000,2', {}, 'out of range'],
  ['x,w\n1,2', { columns: ['x', 'y'] }, 'No column is named “y”'],
  ['1,2', { columns: [1, 3] }, 'There is no column 3'],
  ['1\n2', {}, 'has only 1 number'],
  ['x,w', {}, 'no row of numbers'],
  [' \n# nothing', {}, 'empty'],
  ['PK\u0003\u0004', {}, 'not plain text'],
])('refuses %j', (table, options, message) => {
  expect(read(table, options)).toContain(message);
});

it.each([
  ['1.234;0,5', {}, 'table-thousands'],
  ['Run 3\n1 2', {}, 'table-text'],
  ['1\n2\nthree', SAMPLES, 'table-text'],
  ['1,2x\nx,w\n3,4', {}, 'table-text'],
  ['1,2\nthree,four', {}, 'table-text'],
  ['1\n\n3', SAMPLES, 'table-gap'],
  ['w,x\n1,2', {}, 'table-columns'],
])('warns of %j', (table, options, code) => {
  expect(preview(table, options)).toMatchObject({ ok: true, warnings: [{ code }] });
});

it('says how it read a table, within bounds', () => {
  const rows = Array.from({ length: 1000 }, (_, k) => `${k};0,5;7\n\n`).join('');
  const result = preview(`Survey\na;b;c\n# raw\n${rows}`, { as: undefined });
  expect(result).toMatchObject({ delimiter: ';', decimal: ',', header: ['a', 'b', 'c'], columns: [1, 2, 3] });
  expect(result).toMatchObject({ rowCount: 1000, skippedCount: 1003, skipped: { length: 50 }, warnings: [] });
  if (!result.ok) return;
  expect(result.skipped.slice(0, 4).map(({ reason }) => reason)).toEqual(['title', 'header', 'comment', 'empty']);
  expect(result.last[4]).toEqual({ line: 2002, values: ['999', '0.5', '7'] });
});

it('refuses too many rows', () => {
  expect(preview('1\n'.repeat(1_100_000), SAMPLES)).toMatchObject({ error: { code: 'limit' } });
});

it('reads random tables in random dialects exactly, or refuses them', () => {
  const figures = (most: number) => fc.stringMatching(new RegExp(`^[0-9]{0,${most}}$`));
  const number = fc.record({
    negative: fc.boolean(),
    whole: fc.oneof(fc.nat(20), fc.nat(99_999), fc.nat()).map(String),
    fraction: fc.oneof(fc.constant(''), figures(3), figures(25)),
    exponent: fc.option(fc.integer({ min: -400, max: 400 }), { freq: 2 }),
  });
  const dialect = fc.record({
    width: fc.constantFrom(1, 2),
    delimiter: fc.constantFrom(',', ', ', ';', '\t', ' ', '   '),
    decimal: fc.constantFrom('.', ','),
    grouping: fc.constantFrom('', '', 'mark', '\u00a0', "'"),
    minus: fc.constantFrom('-', '\u2212'),
    e: fc.constantFrom('e', 'E', 'D'),
    quoteAll: fc.boolean(),
    trailing: fc.boolean(),
    top: fc.subarray(['Run 3', '', '# 1 2', 'header', 'units']),
    bottom: fc.subarray(['', 'End of the data']),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  });
  let [tried, accepted] = [0, 0];
  const rows = fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 10 });
  const property = fc.property(rows, dialect, (pairs, d) => {
    const given = pairs.map((pair) => pair.slice(0, d.width));
    type Parts = (typeof given)[number][number];
    const spelled = (x: Parts, { minus = '-', decimal = '.', e = 'e', grouping = '' }) => {
      const separator = grouping !== 'mark' ? grouping : decimal === '.' ? ',' : '.';
      const whole = x.exponent === null ? x.whole.replace(/\B(?=(\d{3})+$)/g, separator) : x.whole;
      return `${x.negative ? minus : ''}${whole}${x.fraction && decimal}${x.fraction}${x.exponent === null ? '' : e + x.exponent}`;
    };
    const quote = (cell: string) => (d.quoteAll || cell.includes(d.delimiter[0]) ? `"${cell}"` : cell);
    const row = (cells: string[]) =>
      cells.slice(0, d.width).map(quote).join(d.delimiter) + (d.trailing ? d.delimiter : '');
    const top = d.top.map((line) => ({ header: row(['x1', 'w1']), units: row(['(m)', 'kg']) })[line] ?? line);
    const table = [...top, ...given.map((cells) => row(cells.map((x) => spelled(x, d)))), ...d.bottom].join(d.end);

    const as = d.width === 1 ? 'samples' : 'masses';
    const expected = given.map((cells) => cells.map((x) => spelled(x, {})));
    const values = (result: ReturnType<typeof preview>) =>
      result.ok ? [...result.first, ...result.last].map((one) => one.values) : result.error;
    const delimiter = d.width === 1 && d.delimiter[0] === ' ' ? ';' : d.delimiter[0];
    expect(values(preview(table, { as, delimiter, decimal: d.decimal })), table).toEqual(expected);

    const result = preview(table, { as });
    tried++;
    if (!result.ok) return;
    accepted++;
    // Between commas, and with nothing to say otherwise, 1.234 has a decimal point.
    const pointByDefault =
      d.delimiter[0] === ',' && d.decimal === ',' && d.grouping === 'mark' && result.decimal === '.';
    if (!pointByDefault) expect(values(result), table).toEqual(expected);
  });
  fc.assert(property, { seed: 1993, numRuns: 1000 });
  expect(accepted / tried).toBeGreaterThan(0.9);
});
