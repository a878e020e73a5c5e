/** Every block of code in the manual is run, and gives what its page says. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';
import { computeAll } from '../src/cli/compute';
import { FORMATS, joinLines } from '../src/notebook/export/formats';
import { ruleListing } from '../src/notebook/export/listing';
import { parseFragment, readPayload } from '../src/notebook/files/link';
import { readNotebook } from '../src/notebook/format';
import { runNotebook } from '../src/notebook/run';
import { scopeOf } from '../src/notebook/scope';
import { compute } from '../src/numerics';
import { rightDigits, solved, valueOf } from './digits';
import { openLesson } from './lessons';
import { blocksOf, codeIn, PAGES, says, textOf } from './manual';

const folder = mkdtempSync(join(tmpdir(), 'quadrille-'));
afterAll(() => rmSync(folder, { recursive: true }));

const unclaimed = new Set(PAGES.flatMap(blocksOf).map(({ code }) => code));

/** A page's blocks in one language, for a test below. The last test fails on any block that none has claimed. */
function claim(page, language, pattern = /^/) {
  const blocks = codeIn(page, language).filter((code) => pattern.test(code));
  blocks.forEach((code) => unclaimed.delete(code));
  return blocks;
}

const isNear = (actual, formula, digits = 14) => expect(rightDigits(actual, valueOf(formula))).toBeGreaterThan(digits);

/**
 * By the name of a page and of its task: what the page says of the result, or else a closed form. `shows` looks for
 * words in the page.
 */
const RESULTS = {
  'error-estimators estimator-test': ({ rows: [row] }, shows) =>
    shows(`rejects ${row.rightRejected + row.wrongRejected} of these panels and wrongly accepts ${row.wrongAccepted},`),
  'finding-poles poles': ({ poles, branchPoints }, shows) => {
    shows('the simple poles 2πi and 4πi, and the branch point -1');
    expect(poles).toEqual([2, 4].map((k) => ({ at: { re: 0, im: k * Math.PI }, order: 1 })));
    expect(branchPoints).toEqual([{ at: { re: -1, im: 0 }, kind: 'branch' }]);
  },
  'fitting expansion': ({ coefficients }) => expect(coefficients.slice(0, 5)).toEqual([1 / 2, 0, 5 / 8, 0, -3 / 16]),
  'fitting least-squares': ({ powers }) => expect(powers).toEqual([1, 8 / 5]),
  'fitting spline': ({ knots, moments }) => expect([knots.length, moments]).toEqual([2, 4]),
  'integration integrate': ({ value }) => isNear(value, 'pi/2', 29),
  'integration reliability': ({ trials }) =>
    expect(trials.map(({ runs: [, auto] }) => auto.score)).toEqual(Array(10).fill('correct')),
  'large-rules rule': ({ value, scaledWeights }) => expect([value, scaledWeights.length]).toEqual([2, 100_000]),
  'matrix-functionals matrix-functional': ({ value }) => isNear(value, '15/56'),
  'published-integrators integrate': ({ status, evaluations, value }, shows) => {
    expect(status).toBe('converged');
    const excess = ((1 - 1.5 * value) / 1e-8).toFixed(1);
    shows(`after ${evaluations} evaluations to ${value}, which misses the tolerance by a factor of ${excess}.`);
  },
  'recurrences minimal-solution': ({ values }, shows) => {
    shows('J₀(5) to J₃₀(5)');
    expect(values).toHaveLength(31);
    values.forEach((value, k) => isNear(value, `besselj(${k}, 5)`));
  },
  'recurrences sobolev': ({ zeros }, shows) => {
    shows('two real zeros and two conjugate pairs');
    expect(zeros.map(({ im }) => Math.sign(im)).sort()).toEqual([-1, -1, 0, 0, 1, 1]);
  },
  'rules rule': ({ value }) => isNear(value, 'pi^2/6 - 1'),
  // From mpmath, as 2 exp(0.3) (Ei(0.7) - Ei(-1.3)) and the integral of the kernel's smooth part.
  'rules principal-value': ({ value }) => isNear(value, '3.2462874251654501289'),
  'series series': ({ value }) => isNear(value, '1.8600250792211903072'),
  // From mpmath.
  'series log-kernel': ({ value }) => isNear(value, '-0.051914888424361912869'),
  'tables rule': ({ weights: [left, right] }) => isNear(left + right, '4.75'),
  'tasks recurrence': ({ beta }) => isNear(beta[0], 'sqrt(10 pi) erf(sqrt(1/10))', 29),
  'command-line rule': ({ weights }) =>
    isNear(
      weights.reduce((a, b) => a + b),
      '4',
    ),
};

describe.each(PAGES.flatMap((page) => claim(page, 'json', /^\{\s+"task"/).map((code) => [page, code])))(
  'a task in %s',
  (page, code) => {
    const task = JSON.parse(code);
    const name = `${/[\w-]+(?=\.md)/.exec(page)} ${task.task}`;
    it(`${task.task} gives what it should`, () => {
      writeFileSync(join(folder, 'spectrum.csv'), 'x,density\n0,1\n2,3\n');
      const result = JSON.parse(computeAll(task, folder).json);
      expect(result.error).toBeUndefined();
      expect(result.warnings.filter(({ code }) => code !== 'underflow')).toEqual([]);
      expect(Object.keys(RESULTS)).toContain(name);
      RESULTS[name](result, (words) => expect(says(page, words), words).toBe(true));
    });
  },
);

describe('the README', () => {
  const [code] = claim('README.md', 'js');

  it('shows what its call of the library returns', () => {
    const call = code.replace("import { compute } from 'quadrille';", '').trim();
    const result = compileFunction(`return ${call}`, ['compute'])(compute);
    const shown = /\/\/ (\{.*\})/.exec(code)[1].replace(/\w+: \[…\],|…/g, '');
    expect(result).toMatchObject(compileFunction(`return ${shown}`)());
  });
});

describe('exported code', () => {
  const [code] = claim('docs/export.md', 'python');

  // `src/notebook/export/programs.test.ts` runs such code.
  it('is as the page shows it', () => {
    const task = { task: 'rule', measure: { family: 'legendre' }, n: 2, digits: 30 };
    expect(joinLines(FORMATS.python.write(ruleListing(task, solved(task))).lines())).toBe(code);
  });
});

describe('the notebook in the file format', () => {
  const [[file], [program]] = ['json', 'python'].map((language) => claim('docs/file-format.md', language));
  const reading = readNotebook(JSON.parse(file));

  it('runs', () => {
    expect(runNotebook(reading.notebook, compute)).toMatchObject({
      ok: true,
      cells: [{ results: { measure: { mass: 1 } } }, { results: { rule: { correctDigits: 30 } } }],
    });
  });

  it.runIf(spawnSync('python3', ['--version']).status === 0)('opens from the link that the program makes', async () => {
    writeFileSync(join(folder, 'rule.json'), file);
    const { stdout } = spawnSync('python3', ['-c', program], { cwd: folder, encoding: 'utf8' });
    expect(await readPayload(parseFragment(new URL(stdout).hash).payload)).toEqual(reading);
  });
});

describe('the lessons', () => {
  const [frame] = claim('docs/sharing.md', 'html');
  const [entry] = claim('docs/lessons.md', 'json');

  it('include the one in the frame, which asks for the embed view', () => {
    const { search, hash } = new URL(/src="([^"]*)"/.exec(frame)[1]);
    expect(search).toBe('?embed');
    expect(openLesson(parseFragment(hash).id).cells).not.toEqual([]);
  });

  it('have the entry that is shown for a thumbnail', () => {
    expect(JSON.parse(textOf('scripts/thumbnails/figures.json'))).toMatchObject(JSON.parse(`{${entry}}`));
  });
});

describe('the TypeScript for developers', () => {
  const [[kind], [view]] = ['ts', 'tsx'].map((language) => claim('docs/adding-a-cell.md', language));
  const [lane] = claim('docs/development.md', 'ts');
  const KIND_FILE = resolve('src/notebook/cells/constant.ts');

  it('passes the type checker, in the places that the pages name', () => {
    const surroundings = `import type { Progress, Task } from '../numerics/tasks/contract';
      import type { Pool } from '../workers';
      declare const pool: Pool, task: Task, showProgress: (progress: Progress) => void;`;
    const files = new Map([
      [KIND_FILE, kind],
      [resolve('src/ui/cells/constant/ConstantView.tsx'), view],
      [resolve('src/ui/lane.ts'), `${surroundings}\n${lane}\nexport { outcome };`],
    ]);
    const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(textOf('tsconfig.json')).compilerOptions, '.');
    const host = ts.createCompilerHost(options);
    host.readFile = (name) => files.get(resolve(name)) ?? ts.sys.readFile(name);
    host.fileExists = (name) => files.has(resolve(name)) || ts.sys.fileExists(name);
    host.directoryExists = undefined;
    const program = ts.createProgram([...files.keys()], options, host);
    const faults = [...files.keys()].flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));
    expect(ts.formatDiagnostics(faults, host)).toBe('');
  });

  it('makes a kind of cell whose example computes', async () => {
    const script = ts.transpile(kind, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
    const modules = {};
    for (const [, name] of script.matchAll(/require\("(.*?)"\)/g)) {
      modules[name] = await import(name.startsWith('.') ? resolve(dirname(KIND_FILE), name) : name);
    }
    const exports = {};
    compileFunction(script, ['require', 'exports'])((name) => modules[name], exports);
    const cell = exports.constant.example({ id: 'a', freeName: (wish) => wish });
    const values = [];
    exports.constant.run(cell, scopeOf([]), (_, task) => values.push(solved(task).value));
    isNear(values[0], '2.678938534707747633656');
  });
});

// `package.test.ts` runs these with the installed command.
claim('docs/command-line.md', 'console');

describe('the commands that build, test or measure the project', () => {
  const lines = PAGES.flatMap((page) => claim(page, 'sh')).flatMap((code) => code.trim().split('\n'));

  // They take minutes, and some would run this test. `docs.test.ts` checks the names of their scripts.
  it.each(lines.map((line) => line.replace(/\s+#.*/, '')))('%s names only what exists', (line) => {
    expect(line).toMatch(/^(\w+=\S+ )*(npm (start|test|run )|node )/);
    const [, script, lesson] = /^node (\S+) (\S+)/.exec(line) ?? [];
    if (script) expect([script, `public/lessons/${lesson}.json`].map(existsSync)).toEqual([true, true]);
    const [, browser, parts] = /^npm run bench(:browser)? -- (.*)/.exec(line) ?? [];
    const known =
      parts && /const (?:SECTIONS|BENCHMARKS) = \{ (.*) \}/.exec(textOf(`bench/${browser ? 'browser/' : ''}run.js`));
    if (parts) expect(known[1].split(', ')).toEqual(expect.arrayContaining(parts.split(' ')));
  });
});

it('no block is left without a test', () => expect([...unclaimed]).toEqual([]));
