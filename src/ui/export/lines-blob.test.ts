import { expect, test } from 'vitest';
import { linesBlob } from './lines-blob';

test('a long file has every line once, and other work gets its turn while it is written', async () => {
  const lines = Array.from({ length: 200_000 }, (_, row) => `${row},λ`);
  let hadTurn = false;
  setTimeout(() => (hadTurn = true));
  const blob = await linesBlob(lines, 'text/csv');
  expect(hadTurn).toBe(true);
  expect((await blob.text()) === `${lines.join('\n')}\n`).toBe(true);
});
