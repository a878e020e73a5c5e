import { expect, it } from 'vitest';
import { DEFAULT_PORT, parseCommand } from './arguments';

it.each([
  [[], { name: 'serve', port: DEFAULT_PORT }],
  [['--port', '0'], { name: 'serve', port: 0 }],
  [['--port=65535', '--site', 'out'], { name: 'serve', port: 65535, site: 'out' }],
  [['compute', '-'], { name: 'compute', file: '-' }],
  [['compute', '--', '-odd.json'], { name: 'compute', file: '-odd.json' }],
  [['compute', '--help'], { name: 'help' }],
  [['run', 'a.json'], { name: 'run', file: 'a.json' }],
  [['-v'], { name: 'version' }],
])('reads %j', (args, command) => {
  expect(parseCommand(args)).toEqual(command);
});

it.each([
  [['--prot', '80'], 'Unknown option --prot'],
  [['--port'], '--port needs a value'],
  [['--port', '65536'], 'from 0 to 65535, not "65536"'],
  [['--port', '-1'], 'not "-1"'],
  [['--port', '80a'], 'not "80a"'],
  [['tasks.json'], 'Unknown command "tasks.json"'],
  [['compute'], 'takes one FILE'],
  [['run'], 'run takes one NOTEBOOK'],
  [['compute', 'a', 'b'], 'takes one FILE'],
  [['compute', 'a', '--port', '80'], '--port is for serving'],
])('refuses %j', (args, message) => {
  expect(() => parseCommand(args)).toThrow(message);
});
