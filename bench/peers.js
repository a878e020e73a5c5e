/** Runs the programs in peers/. One that cannot run is reported, and gives no times. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Debian's packages belong to its own Python, which need not be the first on the path. */
const PYTHON = process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3');

const source = (name) => fileURLToPath(new URL(`peers/${name}`, import.meta.url));
const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });

function attempt(name, packages, run) {
  try {
    const times = JSON.parse(run());
    console.log(`Peer: ${times.version}`);
    return times;
  } catch (error) {
    const lines = `${error.stderr || error.message}`.trim().split('\n');
    const cause = lines.findLast((line) => /error/i.test(line)) ?? lines.at(-1);
    console.log(`Missing: ${name}. On Debian, install ${packages}. (${cause})`);
    return {};
  }
}

export const scipy = () => attempt('SciPy', 'python3-scipy', () => output(PYTHON, '-B', source('scipy_rules.py')));

export function mpmath() {
  const packages = 'python3-mpmath, python3-gmpy2 and python3-scipy';
  const times = attempt('mpmath', packages, () => output(PYTHON, '-B', source('mpmath_weights.py')));
  if (!times.backend || times.backend === 'gmpy') return times;
  console.log('Missing: gmpy2, without which mpmath is too slow to be a fair peer. On Debian, install python3-gmpy2.');
  return {};
}

export const gsl = () =>
  attempt('GSL', 'libgsl-dev and gcc', () => {
    const folder = mkdtempSync(join(tmpdir(), 'quadrille-bench-'));
    try {
      const program = join(folder, 'gsl_rules');
      output('cc', '-O2', source('gsl_rules.c'), '-o', program, '-lgsl', '-lgslcblas', '-lm');
      return output(program);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
