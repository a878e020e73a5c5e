/** Packs a copy of the project, installs the tarball in an empty one, and uses it as a stranger would. */
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import manifest from '../package.json';
import { DEFAULT_PORT } from '../src/cli/arguments';
import { codeIn } from './manual';

const folder = mkdtempSync(join(tmpdir(), 'quadrille-'));
const consumer = join(folder, 'consumer');
const installed = join(consumer, 'node_modules/quadrille');
const executable = join(installed, manifest.bin.quadrille);

const node = (args: string[], input?: string) =>
  spawnSync(process.execPath, args, { cwd: consumer, input, encoding: 'utf8', maxBuffer: Infinity });
const computeOn = (input: unknown) => node([executable, 'compute', '-'], JSON.stringify(input));
const RULE = { task: 'rule', measure: { family: 'legendre' }, n: 2 };

beforeAll(() => {
  const checkout = join(folder, 'checkout');
  for (const name of readdirSync('.')) {
    if (['.git', 'node_modules', 'dist', 'test-results'].includes(name)) continue;
    cpSync(name, join(checkout, name), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');
  // Vitest's NODE_ENV would make it a development build.
  const options = { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, NODE_ENV: undefined } } as const;
  const tarball = execSync('npm pack --silent', { ...options, cwd: checkout }).trim();
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{"type": "module"}');
  execSync(`npm install --offline --no-audit ../checkout/${tarball}`, { ...options, cwd: consumer });
});

afterAll(() => rmSync(folder, { recursive: true }));

describe('the package', () => {
  it('brings no other package along', () => {
    expect(readdirSync(join(consumer, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['quadrille']);
  });

  it.each([
    ['lib', ['mathjs', 'sirv']],
    ['site', ['mathjs', 'comlink', 'react', 'katex', 'plotly.js']],
  ])('keeps the notices of what dist/%s bundles', (part, names) => {
    const notices = readFileSync(join(installed, 'dist', part, 'THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const name of names) expect(notices).toContain(`=\n${name} `);
  });

  it('is locked without download addresses, so that any registry serves', () => {
    expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
  });
});

describe('the library', () => {
  it('exports compute and nothing else', () => {
    const program = `import * as library from 'quadrille';
      console.log(JSON.stringify([Object.keys(library), library.compute(${JSON.stringify(RULE)}).nodes[1]]))`;
    const { stdout } = node(['--input-type=module', '--eval', program]);
    expect(JSON.parse(stdout)).toEqual([['compute'], expect.closeTo(1 / Math.sqrt(3), 14)]);
  });

  it.each([
    ['bundler', 'esnext'],
    ['nodenext', 'nodenext'],
  ])('has types under %s resolution', (moduleResolution, module) => {
    const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, lib: ['es2022'], types: [] };
    writeFileSync(join(consumer, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    writeFileSync(
      join(consumer, 'use.ts'),
      `import { compute, type Decimals } from 'quadrille';
      const result = compute({ task: 'rule', measure: { family: 'legendre' }, n: 2 });
      export const answer: Decimals | string = result.ok ? result.nodes : result.error.message;
      // @ts-expect-error A rule has no alpha.
      if (result.ok) result.alpha;`,
    );
    expect(node([resolve('node_modules/typescript/bin/tsc')])).toMatchObject({ stdout: '', status: 0 });
  });
});

describe('the command', () => {
  /** The manual's sessions, each as a command and its output. The first starts the server. */
  const [serving, ...sessions] = codeIn('docs/command-line.md', 'console').map((code) =>
    code.slice(2).split(/\n([^]*)/, 2),
  );

  it.for(sessions)('prints what the manual shows for %s', ([command, output], { skip }) => {
    skip(process.platform === 'win32' || (command.includes('| jq') && spawnSync('jq', ['--version']).status !== 0));
    writeFileSync(join(consumer, 'rule.json'), codeIn('docs/file-format.md', 'json')[0]);
    const env = { ...process.env, PATH: `${join(consumer, 'node_modules/.bin')}:${process.env.PATH}` };
    expect(execSync(command, { cwd: consumer, env, encoding: 'utf8' })).toBe(output);
  });

  it('is installed as quadrille, and prints its version', () => {
    expect(execSync('npx --offline quadrille --version', { cwd: consumer }).toString()).toBe(`${manifest.version}\n`);
  });

  it('computes the example in its help', () => {
    writeFileSync(join(consumer, 'task.json'), node([executable, '--help']).stdout.trim().split('\n').at(-1)!);
    const { status, stdout } = node([executable, 'compute', 'task.json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).nodes).toHaveLength(5);
  });

  it('goes on past a failure in an array, and ends with status 1', () => {
    const { status, stdout } = computeOn([{ ...RULE, n: -1 }, null, RULE]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).map((result: any) => result.ok)).toEqual([false, false, true]);
  });

  it('reports invalid JSON in one line on standard error', () => {
    expect(node([executable, 'compute', '-'], '{')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^quadrille: Invalid JSON in standard input.*\n$/),
    });
  });

  it('runs a lesson that it ships', () => {
    const { status, stdout, stderr } = node([
      executable,
      'run',
      join(installed, 'dist/site/lessons/gauss-degree.json'),
    ]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout).cells.some((cell: any) => cell.results.rule?.nodes.length > 0)).toBe(true);
  });

  it('runs a notebook in UTF-16, names the cell that failed, and ends with status 1', () => {
    const cells = [{ kind: 'unknown' }, { id: 'a', kind: 'values', name: 'V', f: '1/4' }];
    const text = JSON.stringify({ app: 'quadrille', format: 1, title: '', cells }, null, 2).replaceAll('\n', '\r\n');
    writeFileSync(join(consumer, 'notebook.json'), `\ufeff${text}`, 'utf16le');
    const { status, stdout, stderr } = node([executable, 'run', 'notebook.json']);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^quadrille: Cell 1 .*unknown.*\n$/),
    });
    expect(JSON.parse(stdout).cells).toMatchObject([{ ok: false }, { ok: true, results: { value: { value: 0.25 } } }]);
  });

  it('says why a file is no notebook', () => {
    expect(node([executable, 'run', '-'], '{"app": "quadrille", "format": 1, "cel')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('Cannot run standard input. This notebook is cut short'),
    });
  });

  const LARGE = new Array(1000).fill({ task: 'evaluate', expression: '1/3', digits: 500 });

  it('writes all of a large output to a pipe', () => {
    expect(JSON.parse(computeOn(LARGE).stdout)).toHaveLength(LARGE.length);
  });

  it('ends quietly when the reader of its output leaves', async () => {
    const child = spawn(process.execPath, [executable, 'compute', '-'], { stdio: ['pipe', 'pipe', 'inherit'] });
    child.stdout.destroy();
    child.stdin.end(JSON.stringify(LARGE));
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('serves the site that it ships', async () => {
    const child = spawn(process.execPath, [executable, '--port', '0'], { cwd: folder });
    onTestFinished(() => void child.kill());
    const greeting = String(await once(child.stdout, 'data'));
    const [url] = /http:\S+/.exec(greeting)!;
    expect(serving).toEqual(['quadrille', greeting.replace(/:\d+/, `:${DEFAULT_PORT}`)]);
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())![1];
    expect((await fetch(new URL(script, url))).status).toBe(200);
  });
});
