/**
 * Reads the bytes of a text file as whichever program saved them: UTF-8 or UTF-16, with or without a byte-order mark,
 * and Windows-1252, in which any bytes are valid, wherever they are no UTF-8.
 * The text has no byte-order mark, and its lines end in `\n`.
 */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}

/** What an ASCII letter takes in the encoding of these bytes. */
export const bytesPerLetter = (bytes: Uint8Array): number => (detectUtf16(bytes) ? 2 : 1);

/** False where `decodeText` has to guess, or finds damage in UTF-8. */
export function isUnicode(bytes: Uint8Array): boolean {
  try {
    if (!detectUtf16(bytes)) new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decode(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A mark settles it: this is UTF-8 with some damage, which shows as U+FFFD.
    if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
    return decodeMixed(bytes);
  }
}

/** Each run of bytes beyond ASCII is judged alone, so that one stray byte leaves the minus signs of a table intact. */
function decodeMixed(bytes: Uint8Array): string {
  // Without `stream`, some versions of Node decode this as Latin-1, and lose dashes and quotation marks.
  const legacy = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  return legacy.replace(/\P{ASCII}{2,}/gu, (run, offset: number) => {
    const text = utf8.decode(bytes.subarray(offset, offset + run.length));
    return text.includes('\uFFFD') ? run : text;
  });
}

const SAMPLE_BYTES = 1024;

/** Without a mark, UTF-16 shows in the zero byte of each ASCII character, of which our files mostly consist. */
function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}
