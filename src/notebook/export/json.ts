import type { Listing } from './listing';

const member = (name: string, value: unknown): string =>
  `  "${name}": ${JSON.stringify(value, null, 2).replaceAll('\n', '\n  ')},`;

/** With the task, from which `quadrille compute` gives the numbers again. More digits than a double's are strings. */
export function* jsonLines({ about, task, result, columns, rows }: Listing): Generator<string> {
  const { correctDigits, correctDigitsInRange, warnings } = result;
  yield '{';
  for (const [name, value] of Object.entries({ about, task, correctDigits, correctDigitsInRange, warnings })) {
    if (value !== undefined) yield* member(name, value).split('\n');
  }
  for (const column of columns) {
    yield `  "${column.name}": [`;
    for (let row = 0; row < rows; row++) yield `    ${JSON.stringify(column.values[row])}${row < rows - 1 ? ',' : ''}`;
    yield column === columns.at(-1) ? '  ]' : '  ],';
  }
  yield '}';
}
