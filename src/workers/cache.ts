/** Results by task, within a bound on memory. */
import { LRUCache } from 'lru-cache';
import type { Result, Task } from '../numerics';

export type ResultCache = LRUCache<string, Result>;

/** Forgets the least recently used first. A result larger than the whole bound is not kept. */
export function createCache(bytes: number): ResultCache {
  return new LRUCache({ maxSize: bytes, sizeCalculation: (result, key) => sizeOf(key) + sizeOf(result) });
}

/** The same text for the same task, in whatever order its fields were written. */
export function keyOf(task: Task): string {
  return JSON.stringify(task, (_name, value: unknown) => {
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
