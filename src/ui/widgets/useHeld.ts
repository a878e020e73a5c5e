import { useState } from 'react';
import { keyOf } from '../../workers';

/** Follows `value`, except while `hold` is true. Compares by JSON, and keeps its identity while that is the same. */
export function useHeld<T>(value: T, hold = false): T {
  const [held, setHeld] = useState(value);
  if (hold || keyOf(held) === keyOf(value)) return held;
  setHeld(value);
  return value;
}
