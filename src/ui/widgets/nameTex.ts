import { formulaReader } from '../../notebook/formulas';

/** A cell's name as a symbol: `omega1` is ω with the index 1. */
export function nameTex(name: string): string {
  const reading = formulaReader([name])(name, 'none');
  return reading.ok ? reading.tex : 'w';
}
