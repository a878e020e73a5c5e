/** The formats in which a rule or a recurrence can be exported. */
import { comments } from './comments';
import { csvLines } from './csv';
import { jsonLines } from './json';
import { c } from './languages/c';
import { fortran } from './languages/fortran';
import { javascript } from './languages/javascript';
import { julia } from './languages/julia';
import { matlab } from './languages/matlab';
import { python } from './languages/python';
import { latexLines } from './latex';
import { firstIndex, type Listing } from './listing';
import { type Language, type NumberType, overflow, programOf, typesFor } from './program';

/** Lines are written as they are asked for, so the first few of a million cost nothing. */
export type Export = { file: string; lines(): Iterable<string> } | { refusal: string };

export interface Format {
  title: string;
  group: 'Code' | 'Data';
  /** The names of the arithmetics to choose from, the best first. */
  arithmetics(listing: Listing): string[];
  /** Takes the best arithmetic, unless `arithmetic` is one of the others. */
  write(listing: Listing, arithmetic?: string): Export;
}

/** A compiler takes seconds over this many rows, and minutes and gigabytes over a million. */
const MOST_CODE_ROWS = 100_000;
/** Some hundreds of pages. */
const MOST_LATEX_ROWS = 20_000;

function tooLong({ rows }: Listing, most: number, what: string): Export | undefined {
  const [count, limit] = [rows, most].map((number) => number.toLocaleString('en-US'));
  if (rows <= most) return undefined;
  return { refusal: `${count} rows are too many for ${what}; the limit is ${limit}. CSV and JSON take any number.` };
}

function code<T extends NumberType>(language: Language<T>): Format {
  return {
    title: language.title,
    group: 'Code',
    arithmetics: (listing) => typesFor(listing, language).map(({ name }) => name),
    write(listing, arithmetic) {
      const types = typesFor(listing, language);
      const type = types.find(({ name }) => name === arithmetic) ?? types[0];
      const refusal = overflow(listing, type);
      if (refusal) return { refusal };
      return (
        tooLong(listing, MOST_CODE_ROWS, 'source code, which would hardly compile') ?? {
          file: `${listing.stem}.${language.extension}`,
          *lines() {
            const { program, notes } = programOf(listing, language, type);
            yield* comments(language.mark, [...listing.about, ...notes]);
            yield '';
            yield* language.write(program);
          },
        }
      );
    },
  };
}

function data(
  title: string,
  extension: string,
  lines: (listing: Listing) => Iterable<string>,
  most = Infinity,
): Format {
  return {
    title,
    group: 'Data',
    arithmetics: () => [],
    write: (listing) =>
      tooLong(listing, most, `a table in ${title}`) ?? {
        file: `${listing.stem}.${extension}`,
        lines: () => lines(listing),
      },
  };
}

function listingCsv(listing: Listing): Iterable<string> {
  const k = new Int32Array(listing.rows).map((_, row) => firstIndex(listing) + row);
  return csvLines(listing.about, [{ heading: 'k', values: k }, ...listing.columns]);
}

export const FORMATS = {
  python: code(python),
  julia: code(julia),
  matlab: code(matlab),
  c: code(c),
  fortran: code(fortran),
  javascript: code(javascript),
  csv: data('CSV', 'csv', listingCsv),
  json: data('JSON', 'json', jsonLines),
  latex: data('LaTeX', 'tex', latexLines, MOST_LATEX_ROWS),
};

export type FormatName = keyof typeof FORMATS;

export const joinLines = (lines: Iterable<string>): string => `${[...lines].join('\n')}\n`;
