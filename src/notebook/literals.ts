/** Plain numbers in typed text: what a slider or a handle can read and write without evaluating a formula. */
import type { ComplexOf } from '../numerics/tasks/contract';

const UNSIGNED = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const REAL = new RegExp(`^[+-]?${UNSIGNED}$`, 'i');
const COMPLEX = new RegExp(`^(?:([+-]?${UNSIGNED})(?=[+-]))?([+-]?${UNSIGNED})i$`, 'i');

/** Drops the spaces around signs, and no others: `1 2` is not twelve. */
function tighten(text: string): string {
  return text
    .replaceAll('−', '-')
    .split(/([+-])/)
    .map((part) => part.trim())
    .join('');
}

export function readReal(text: string): number | undefined {
  const tight = tighten(text);
  return REAL.test(tight) && Number.isFinite(Number(tight)) ? Number(tight) : undefined;
}

export function readPoint(text: string): ComplexOf<number> | undefined {
  const real = readReal(text);
  if (real !== undefined) return { re: real, im: 0 };
  const match = COMPLEX.exec(tighten(text));
  return match ? { re: Number(match[1] ?? 0), im: Number(match[2]) } : undefined;
}

/** Rounds to the power of ten at or below `resolution`, so that a dragged number has no more digits than were meant. */
export function roundTo(value: number, resolution: number): number {
  const decimals = -Math.floor(Math.log10(resolution));
  const units = Math.round(value * 10 ** decimals);
  // A resolution that is finer than doubles leaves nothing to round.
  return Number.isSafeInteger(units) ? Number(`${units}e${-decimals}`) + 0 : value;
}

export function writePoint({ re, im }: ComplexOf<number>): string {
  if (im === 0) return String(re);
  if (re === 0) return `${im}i`;
  return `${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}i`;
}
