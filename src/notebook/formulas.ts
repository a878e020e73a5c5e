/** Reads formulas, remembering the readings: every edit checks every cell, and nearly all are as they were. */
import { LRUCache } from 'lru-cache';
import { readFormula } from '../numerics/formula/reading';
import type { Variable } from './slots';

export type Reading = ReturnType<typeof readFormula>;

/** Room for ten formulas in each cell of the largest notebook. */
const readings = new LRUCache<string, Reading>({ max: 5000 });

export function formulaReader(parameters: readonly string[]): (text: string, variable: Variable) => Reading {
  const names = parameters.join();
  return (text, variable) => {
    const key = `${variable} ${names} ${text}`;
    const reading = readings.get(key) ?? readFormula(text, { variable, parameters });
    readings.set(key, reading);
    return reading;
  };
}
