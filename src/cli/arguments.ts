import { parseArgs } from 'node:util';
import { CommandError } from './command-error';

/** Fixed, because a browser keeps notebooks by address: on another port they would seem to be gone. */
export const DEFAULT_PORT = 4717;

export const USAGE = `Quadrille: a notebook for orthogonal polynomials and quadrature.

Usage:
  quadrille [--port N]     Serve the notebook on this computer and print its address
  quadrille compute FILE   Compute the JSON task, or array of tasks, in FILE and print
                           the results as JSON; - is standard input
  quadrille run NOTEBOOK   Compute every cell of a saved notebook and print the
                           results as JSON; - is standard input

Options:
  -p, --port N             The port to serve on (default ${DEFAULT_PORT}; 0 picks a free one)
      --site FOLDER        Serve another build of the site
  -h, --help               Print this help
  -v, --version            Print the version

The exit status is 0 when every task or cell succeeded, else 1.

Example of a task, the 5-point Gauss rule of a weight to 30 digits:
  {"task": "rule", "measure": {"weight": "exp(-t^4)", "on": [0, "inf"]}, "n": 5, "digits": 30}`;

export type Command =
  | { name: 'help' | 'version' }
  | { name: 'serve'; port: number; site?: string }
  | { name: 'compute' | 'run'; file: string };

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  site: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function parseCommand(args: string[]): Command {
  // Not strict, because Node's own messages speak of positional arguments and ambiguous dashes.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  if (values.help) return { name: 'help' };
  if (values.version) return { name: 'version' };
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) misuse(`Unknown option ${token.rawName}.`);
    if (!token.value) misuse(`${token.rawName} needs a value.`);
  }

  const { port, site } = values as { port?: string; site?: string };
  const [name, ...files] = positionals;
  if (name === undefined) return { name: 'serve', port: port ? parsePort(port) : DEFAULT_PORT, site };
  if (name !== 'compute' && name !== 'run') misuse(`Unknown command "${name}".`);
  if (port ?? site) misuse(`--${port ? 'port' : 'site'} is for serving, and does not go with ${name}.`);
  if (files.length !== 1) misuse(`${name} takes one ${name === 'run' ? 'NOTEBOOK' : 'FILE'}, or - for standard input.`);
  return { name, file: files[0] };
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    misuse(`--port takes a whole number from 0 to 65535, not "${text}".`);
  return Number(text);
}

function misuse(message: string): never {
  throw new CommandError(`${message} See quadrille --help.`);
}
