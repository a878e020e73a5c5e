import { joinLines } from '../../notebook/export/formats';

/** Some hundredths of a second's work. */
const PIECE_CHARACTERS = 500_000;

/** A text file, written piece by piece: a million lines take seconds, in which the page must go on answering. */
export async function linesBlob(lines: Iterable<string>, type: 'text/plain' | 'text/csv'): Promise<Blob> {
  const pieces: Blob[] = [];
  let piece: string[] = [];
  let size = 0;
  for (const line of lines) {
    if (size > PIECE_CHARACTERS) {
      pieces.push(new Blob([joinLines(piece)]));
      [piece, size] = [[], 0];
      await new Promise((resolve) => setTimeout(resolve));
    }
    piece.push(line);
    size += line.length;
  }
  return new Blob([...pieces, joinLines(piece)], { type: `${type};charset=utf-8` });
}
