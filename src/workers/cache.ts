/** Results by task, within a bound on memory. */
import { LRUCache } from 'lru-cache';
import type { Result } from '../numerics';

export type ResultCache = LRUCache<string, Result>;

/** Forgets the least recently used first. A result larger than the whole bound is not kept. */
export function createCache(bytes: number): ResultCache {
  return new LRUCache({ maxSize: bytes, sizeCalculation: (result, key) => sizeOf(key) + sizeOf(result) });
}

/** Text longer than this is a table that was opened or pasted whole; nothing so long is typed. */
const LONG_TEXT = 100_000;
/** A number for each such text. Like the undo history, this keeps them for the life of the page. */
const longTexts = new Map<string, number>();

/**
 * The same text for the same task or other JSON data, in whatever order its fields were written. It is asked for at
 * every render, so a table of many megabytes enters only by its number.
 */
export function keyOf(data: unknown): string {
  return JSON.stringify(data, (_name, value: unknown) => {
    if (typeof value === 'string' && value.length > LONG_TEXT) {
      if (!longTexts.has(value)) longTexts.set(value, longTexts.size);
      return { longText: longTexts.get(value) };
    }
    // JSON would write NaN and both infinities as null.
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

const SLOT_BYTES = 8;
const HEADER_BYTES = 32;

/** An estimate of the bytes that JSON-like data holds. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return HEADER_BYTES + 2 * value.length;
  if (typeof value !== 'object' || value === null) return SLOT_BYTES;
  if (ArrayBuffer.isView(value)) return HEADER_BYTES + value.byteLength;
  const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return items.reduce<number>((bytes, item) => bytes + sizeOf(item), HEADER_BYTES);
}
