import { type ParseError, printParseErrorCode, visit } from 'jsonc-parser';

export interface JsonFault {
  /** As in "comma expected". */
  problem: string;
  /** As in "line 3, column 9". */
  place: string;
  /** The offsets of the text at fault. They are equal where the text ends too soon. */
  from: number;
  to: number;
}

/**
 * Where text that `JSON.parse` has refused first goes wrong: engines word their own errors differently, and not all say
 * where. Gives nothing for nesting that is too deep to follow.
 */
export function firstJsonFault(text: string): JsonFault | undefined {
  let fault: JsonFault | undefined;
  function onError(code: ParseError['error'], from: number, length: number, line: number, column: number): never {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    fault = { problem: words.toLowerCase(), place: `line ${line + 1}, column ${column + 1}`, from, to: from + length };
    throw new SyntaxError('The first fault is enough.');
  }
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The parser has no other way to stop.
  }
  return fault;
}
