/** The size of JSON text, measured without building it: 50 MB of brackets would take seconds and gigabytes to parse. */

export interface Extent {
  /** Roughly how many values there are. */
  values: number;
  depth: number;
  /** Whether the text ends inside a string, an array or an object. */
  unfinished: boolean;
}

/** Costs O(length), and stops once either bound is passed. The text need not be valid. */
export function jsonExtent(text: string, most: { values: number; depth: number }): Extent {
  let [values, depth, open] = [0, 0, 0];
  let inString = false;
  for (let index = 0; index < text.length && values <= most.values && depth <= most.depth; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === ']' || character === '}') open--;
    else if (character === '[' || character === '{') {
      values++;
      depth = Math.max(depth, ++open);
    }
  }
  return { values, depth, unfinished: inString || open > 0 };
}
