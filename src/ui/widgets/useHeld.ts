import { useState } from 'react';

/** Follows `value`, except while `hold` is true. Compares by JSON, and keeps its identity while that is the same. */
export function useHeld<T>(value: T, hold = false): T {
  const [held, setHeld] = useState(value);
  if (hold || JSON.stringify(held) === JSON.stringify(value)) return held;
  setHeld(value);
  return value;
}
