#!/usr/bin/env node
/** The `quadrille` executable. */
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { parseCommand, USAGE } from './arguments';
import { CommandError } from './command-error';
import { readTasks } from './read-tasks';
import { serve } from './serve';

/** This file is built as dist/lib/cli.js, and the site as dist/site. */
const SHIPPED_SITE = resolve(fileURLToPath(import.meta.url), '../../site');

async function main(args: string[]): Promise<void> {
  const command = parseCommand(args);
  switch (command.name) {
    case 'help':
      return console.log(USAGE);
    case 'version':
      return console.log(version);
    case 'serve': {
      const { url } = await serve(command.site ?? SHIPPED_SITE, command.port);
      return console.log(`Quadrille is running at ${url}\nPress Ctrl+C to stop.`);
    }
    case 'compute': {
      const tasks = await readTasks(command.file);
      // Loaded only here, so that the other commands start at once.
      const { computeAll } = await import('./compute');
      return print(computeAll(tasks, dirname(command.file)));
    }
    case 'run': {
      const { runFile } = await import('./run');
      const { complaints, ...output } = await runFile(command.file);
      complaints.forEach(fail);
      return print(output);
    }
  }
}

function print({ json, ok }: { json: string; ok: boolean }): void {
  // Not process.exit(), which would cut off what a pipe has yet to take.
  process.exitCode = ok ? 0 : 1;
  process.stdout.write(`${json}\n`);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code !== 'EPIPE') fail(`Cannot write the output: ${error.message}`);
});

function fail(message: string): void {
  console.error(`quadrille: ${message}`);
  process.exitCode = 1;
}

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof CommandError)) throw error;
  fail(error.message);
});
