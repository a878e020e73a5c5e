/**
 * The manual's links lead somewhere, and its lists agree with the code. `docs-blocks.test.ts` runs its blocks of code,
 * and `docs-examples.test.ts` the examples in its tables and prose.
 */
import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scripts } from '../package.json';
import { DEFAULT_PORT, USAGE } from '../src/cli/arguments';
import { FORMATS } from '../src/notebook/export/formats';
import { TYPE_NAMES } from '../src/notebook/rules/types';
import { CATALOGUE } from '../src/numerics/measures/catalogue';
import { refused, solved } from './digits';
import { PAGES, proseOf, rowsOf, says, spansOf, textOf } from './manual';

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`]+`/g, 'code');
  return [...prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

const FILES = ['src', 'test', 'e2e', 'bench', 'scripts', 'public'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `/${folder}/${name.replaceAll('\\', '/')}`),
);

describe.each(PAGES)('%s', (page) => {
  it('links only to files and headings that exist', () => {
    const leads = ({ file, anchor }) => existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
    expect(linksOf(page).filter((link) => !leads(link))).toEqual([]);
  });

  it('names only source files, folders and npm scripts that exist', () => {
    // A path may be given from any folder. `constant` is the kind that one page makes up, and ID stands for a lesson's.
    const words = spansOf(proseOf(page)).flatMap((span) => span.split(' '));
    const paths = words.filter((word) => /^[a-z][\w./-]*(\.(tsx?|js|css)|\/[\w-]+\.json|\/)$/.test(word));
    const exists = (path) => existsSync(path) || FILES.some((file) => file.endsWith(`/${path.replace(/\/$/, '')}`));
    expect(paths.filter((path) => !/constant|ID|^dist\/|^assets\/|^index\.js$/.test(path) && !exists(path))).toEqual(
      [],
    );
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(textOf(page).match(/(?<=npm run )[\w:]+/g) ?? []));
  });
});

it('the README links to every page', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual(['README.md']);
});

it('the README has the port, and the counts of families, lessons and languages', () => {
  expect(textOf('README.md')).toContain(`http://127.0.0.1:${DEFAULT_PORT}/`);
  expect(says('README.md', `${CATALOGUE.length} families`)).toBe(true);
  expect(says('README.md', `${JSON.parse(textOf('public/lessons/index.json')).length} lessons`)).toBe(true);
  expect(says('README.md', 'six languages')).toBe(true);
  const languages = Object.values(FORMATS).flatMap(({ group, title }) => (group === 'Code' ? title : []));
  expect(languages).toHaveLength(6);
  expect(
    rowsOf('docs/export.md', 'Language')
      .map(([name]) => name)
      .sort(),
  ).toEqual(languages.sort());
});

it('every option of the command is listed', () => {
  const listed = rowsOf('docs/command-line.md', 'Option').flatMap(([options]) => options.match(/--\w+/g));
  expect(new Set(listed)).toEqual(new Set(USAGE.match(/--\w+/g)));
});

it('every task is listed', () => {
  const tasks = refused({ task: '' }).message.split('are ')[1].slice(0, -1).split(', ');
  const tables = [
    rowsOf('docs/tasks.md', '`task`', 'Fields (optional ones with ?)'),
    rowsOf('docs/tasks.md', '`task`', 'Fields'),
  ];
  expect(
    tables
      .flat()
      .flatMap(([name]) => spansOf(name))
      .sort(),
  ).toEqual(tasks.sort());
});

it('every family is listed, with its parameters, its weight and its range', () => {
  const rowOf = ({ id, parameters, weight, on: [from, to], discrete }) => [
    `\`${id}\``,
    parameters.map(({ name, default: value }) => `\`${name}\`${value ? ` = ${value}` : ''}`).join(', '),
    `\`${weight}\``,
    discrete ? `k = ${from}, …${to === 'inf' ? '' : `, ${to}`}` : `${from} to ${to}`,
  ];
  expect(rowsOf('docs/measures.md', '`family`')).toEqual(CATALOGUE.map(rowOf));
});

it('every type of rule is listed, with its nodes and its degree', () => {
  const rows = rowsOf('docs/rules.md', '`type`', 'Nodes', 'Degree');
  expect(rows.flatMap(([types]) => spansOf(types))).toEqual(TYPE_NAMES);
  for (const [types, ...counts] of rows) {
    const listed = counts
      .slice(0, 2)
      .map((expression) => solved({ task: 'evaluate', expression, parameters: { n: 4, s: 1 } }).value);
    for (const type of spansOf(types)) {
      const rule = { type, measure: { weight: 'exp(t)', on: [-1, 1] }, n: 4 };
      const found = [solved({ task: 'rule', ...rule }).nodes.length, solved({ task: 'exactness', ...rule }).degree];
      expect(found, type).toEqual(listed);
    }
  }
});
