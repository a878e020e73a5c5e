import { expect, it } from 'vitest';
import { decodeText } from './decode-text';

const TEXT = '{"weight": "π − t²"}\n1, 2\n';
const utf16le = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', utf16le(`\uFEFF${TEXT}`)],
  ['UTF-16BE with a mark', utf16le(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16le(TEXT)],
  ['UTF-16BE without a mark', utf16le(TEXT).swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('reads %s', (_form, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

it('falls back on Windows-1252, whose dashes and quotes Latin-1 lacks', () => {
  expect(decodeText(Uint8Array.of(0x93, 0x31, 0x96, 0x74, 0xb2, 0x94))).toBe('“1–t²”');
});

it('reads the rest as UTF-8 despite a stray byte', () => {
  expect(decodeText(Uint8Array.of(0xb5, ...Buffer.from('m\n−1\u00a0234')))).toBe('µm\n−1\u00a0234');
});

it('keeps to UTF-8 when a mark says so, and shows the damage', () => {
  expect(decodeText(Uint8Array.of(...Buffer.from('\uFEFFπ'), 0xff))).toBe('π\uFFFD');
});

it('reads an empty file', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});
