/** The layer rules are patterns, and a wrong pattern forbids nothing. This runs them on a small made-up project. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

/** A file of src, its text, and the rule that it breaks. */
const FILES: [path: string, text: string, rule?: string][] = [
  ['numerics/limits.ts', 'export {};'],
  ['numerics/index.ts', "import './rules/gauss';"],
  ['numerics/arithmetic/double.ts', "import '../limits';"],
  ['numerics/formula/reading.ts', "import '../arithmetic/double';"],
  ['numerics/rules/gauss.ts', "import '../formula/reading'; export type Rule = 1;"],
  ['numerics/arithmetic/up.test.ts', "import '../rules/gauss'; import 'node:fs';"],
  ['numerics/arithmetic/up.ts', "import '../rules/gauss';", 'numerics-order-arithmetic'],
  ['numerics/tasks/entry.ts', "import '../index';", 'numerics-order-tasks'],
  ['numerics/shared.ts', "import './arithmetic/double';", 'numerics-shared-files-import-no-folder'],
  ['numerics/rules/files.ts', "import 'node:fs';", 'node-only-in-cli'],
  ['numerics/rules/page.ts', "import '../../ui/view';", 'layer-numerics'],
  ['ui/view.ts', "import 'react'; import '../numerics/formula/reading';"],
  ['ui/types.ts', "import type { Rule } from '../numerics/rules/gauss';"],
  ['ui/eager.ts', "import '../numerics';", 'page-never-computes'],
  ['notebook/hook.ts', "import 'react';", 'react-only-in-ui'],
  ['notebook/view.ts', "import '../ui/view';", 'layer-notebook'],
  ['notebook/a.ts', "import './b';", 'no-cycles'],
  ['notebook/b.ts', "import './a';"],
];

it('reports each forbidden import, and no allowed one', () => {
  const project = mkdtempSync(join(tmpdir(), 'quadrille-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const name of ['.dependency-cruiser.js', 'package.json', 'tsconfig.json']) cpSync(name, join(project, name));
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  for (const [path, text] of FILES) {
    mkdirSync(dirname(join(project, 'src', path)), { recursive: true });
    writeFileSync(join(project, 'src', path), text);
  }

  const { stdout } = spawnSync('npx depcruise --output-type json src', { cwd: project, shell: true, encoding: 'utf8' });
  const found = JSON.parse(stdout).summary.violations.map(({ from, rule }: any) => `${from} ${rule.name}`);
  const expected = FILES.flatMap(([path, , rule]) => (rule ? `src/${path} ${rule}` : []));
  expect(found.sort()).toEqual(expected.sort());
});
