/** Turns any text into comment lines that it cannot leave, in any of the exported languages. */

/** Well within the 132 characters of a line of Fortran. */
const WIDTH = 96;

/** On one line, without the characters that steer a terminal or an editor, or that are not text at all. */
export function oneLine(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ')
    .trim();
}

/**
 * A space parts each pair that means something inside a comment: the ends of a block comment in C and Julia, a
 * trigraph, TeX's escape for any character, the end of a script in HTML, and Python's declaration of an encoding.
 */
const PAIRS = /\*(?=\/)|\/(?=\*)|#(?==)|=(?=#)|\?(?=\?)|\^(?=\^)|<(?=[/!])|coding(?=[:=])/gi;

function wrap(line: string): string[] {
  return line.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S{${WIDTH}}`, 'gu')) ?? [];
}

/**
 * The space after `mark` keeps a line from being a directive, such as `%{` or `!$`. No line ends in a backslash, which
 * would make the next a part of it.
 */
export function comments(mark: string, lines: readonly string[]): string[] {
  return lines.flatMap((line) =>
    wrap(oneLine(line).replace(PAIRS, '$& ')).map(
      (part, index) => `${mark} ${index > 0 ? '  ' : ''}${part.replace(/\\$/, '\\ .')}`,
    ),
  );
}
