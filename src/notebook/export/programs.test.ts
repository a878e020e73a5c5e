/** Compiles and runs the exported code, with whichever of the tools are present. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { solved } from '../../../test/digits';
import { difference, digitsOf } from '../decimals';
import { FORMATS, joinLines } from './formats';
import { recurrenceListing, ruleListing } from './listing';

const folder = mkdtempSync(join(tmpdir(), 'quadrille-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

const works = (command, ...args) => spawnSync(command, args).status === 0;
function output(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}
const save = (name, text) => writeFileSync(join(folder, name), text);

/** Each of these ends a comment in some language, and what follows would not compile. */
const HOSTILE = ['a\nb ?', 'a\rb ?', 'a\u2028b ?', '*/ ? /*', 'coding: nope', 'a \\', 'a ??/', '\u202e\0', '%{', '#='];

function listingOf(task) {
  const listing = (task.task === 'rule' ? ruleListing : recurrenceListing)(task, solved(task));
  return { ...listing, about: [listing.about[0], 'coding=nope', ...listing.about.slice(1), ...HOSTILE] };
}

const LOG = { weight: 'log(1/t)', on: [0, 1] };
/** The integral of t^7 against log(1/t) is 1/64, and that of t^3 exp(-t) is 6. */
const CASES = {
  doubles: { task: { task: 'rule', measure: LOG, n: 4 }, power: 7, value: '0.015625' },
  thirty: { task: { task: 'rule', measure: LOG, n: 4, digits: 30 }, power: 7, value: '0.015625' },
  derivatives: {
    task: { task: 'rule', type: 'lobatto', multiplicity: [2, 1], measure: LOG, n: 5, digits: 30 },
    power: 7,
    value: '0.015625',
  },
  thousand: { task: { task: 'rule', measure: { family: 'laguerre' }, n: 2, digits: 1000 }, power: 3, value: '6' },
  underflow: { task: { task: 'rule', measure: { family: 'laguerre' }, n: 260, digits: 16 }, power: 3, value: '6' },
  // The monic Laguerre polynomial t^3 - 9 t^2 + 18 t - 6, at 2.
  recurrence: { task: { task: 'recurrence', measure: { family: 'laguerre' }, n: 3, digits: 30 }, value: '2' },
};
const listings = Object.entries(CASES).map(([name, one]) => ({ name, ...one, listing: listingOf(one.task) }));

/** The power of t, or its first derivative where d is 1, in the operators that all the languages share. */
function integrand({ power, listing }) {
  const product = (count) => new Array(count).fill('t').join('*');
  return listing.kind === 'rule' ? product(power) : `((1 - d)*t + d*${power})*${product(power - 1)}`;
}
const formals = ({ listing }, t = 't', d = 'd') => (listing.kind === 'rule' ? t : `${t}, ${d}`);

function python(cases) {
  const run = (one) =>
    `import ${one.name} as m\nprint(${one.power ? `m.integrate(lambda ${formals(one)}: ${integrand(one)})` : 'm.monic(3, 2)'})`;
  for (const { name, code } of cases) save(`${name}.py`, code);
  return output('python3', '-B', '-c', cases.map(run).join('\n'));
}

function javascript(cases) {
  const run = (one) =>
    `import * as ${one.name} from './${one.name}.mjs';
     console.log(${one.name}.${one.power ? `integrate((${formals(one)}) => ${integrand(one)})` : 'monic(3, 2)'});`;
  for (const { name, code } of cases) save(`${name}.mjs`, code);
  return output(process.execPath, '--input-type=module', '--eval', cases.map(run).join('\n'));
}

/** Prints the error, which a long double can hold whatever the type. */
function c(cases) {
  for (const one of cases) {
    const { name, code, power, value, type } = one;
    const f = power ? `static ${type} f(${formals(one, `${type} t`, 'int d')}) { return ${integrand(one)}; }` : '';
    const sum = power ? 'rule_integrate(f)' : 'recurrence_monic(3, 2)';
    save(`${name}.c`, `${code}\n${f}\nlong double ${name}(void) { return ${sum} - ${value}; }\n`);
  }
  const calls = cases.map(({ name }) => `long double ${name}(void); printf("%Le\\n", ${name}());`);
  save('main.c', `#include <stdio.h>\nint main(void) { ${calls.join(' ')} }\n`);
  const strict = ['-std=c99', '-Wall', '-Wextra', '-Werror', '-Wno-unused-const-variable'];
  output('gcc', ...strict, '-o', 'main', 'main.c', ...cases.map(({ name }) => `${name}.c`));
  const errors = output(join(folder, 'main')).trim().split('\n');
  return errors.map((error, index) => difference(cases[index].value, error)).join('\n');
}

const hasPython = works('python3', '--version');
const hasGcc = works('gcc', '--version');
const isX86 = process.arch === 'x64' && process.platform === 'linux';

describe.each([
  ['python', 'float', 15, python, hasPython],
  ['python', 'decimal', Infinity, python, hasPython],
  ['python', 'mpmath', Infinity, python, works('python3', '-c', 'import mpmath')],
  ['javascript', 'number', 15, javascript, true],
  ['c', 'double', 15, c, hasGcc],
  ['c', 'long double', 18, c, hasGcc && isX86],
  ['c', '__float128', 33, c, hasGcc && isX86],
])('%s with %s', (format, type, kept, run, isPresent) => {
  test.runIf(isPresent)('gets the integrals to the digits that its heading states', () => {
    const cases = listings
      .filter(({ listing }) => FORMATS[format].arithmetics(listing).includes(type))
      .map((one) => ({ ...one, type, code: joinLines(FORMATS[format].write(one.listing, type).lines()) }));
    const printed = run(cases).trim().split('\n');
    expect(printed).toHaveLength(kept === 15 ? 6 : 5);
    cases.forEach(({ name, task: { digits = 15 }, value, code }, index) => {
      const error = digitsOf(difference(printed[index], value));
      const right = error.digits === '0' ? Infinity : digitsOf(value).exponent - error.exponent;
      expect(right, `${name}: ${printed[index]}`).toBeGreaterThanOrEqual(Math.min(digits, kept) - 1);
      expect(code).toContain(`Arithmetic: ${type}, which keeps ${digits > kept ? `only ${kept}` : 'every digit'}`);
    });
  });
});
