/** Installs the development packages, unless they are there already as the lock file has them. Needs only Node. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Building Quadrille needs Node 20.19 or newer, and this is ${process.versions.node}.`);
  process.exit(1);
}

const upToDate = Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
  if (folder === '') return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version === version : optional;
});

if (!upToDate) {
  console.error('Installing the development packages...');
  // The flags undo what an outer `npm install --global`, `--omit=dev` or `npm pack --dry-run` hands down, and keep
  // `prepare` from calling this script again. Output goes to stderr, since `npm pack` prints its result on stdout.
  const command = 'npm ci --include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] }).status ?? 1;
}
