/** Proves that derivatives of a formula keep their sign on [a, b], by bounding them on ever smaller pieces. */
import type { Expr } from '../../formula/expression';
import { announce, spentSoFar } from '../../job';
import { type Interval, NOUGHT, isBounded, point } from './intervals';
import { NoSeries, type Taylor, intervalOf, taylorOver } from './taylor';

/** 1 for a derivative that is nowhere negative, -1 for one nowhere positive, and 0 for both; or why neither is known. */
export type Sign = 1 | -1 | 0 | { why: string };

/** The search for a proof ends after so many pieces, or so much work, in microseconds. */
const MOST_PIECES = 4000;
const MOST_WORK = 3e5;
/** A piece that has been halved so often and still has no series holds a singularity. */
const DEEPEST = 44;
const SAMPLES = 16;

/** By ratio where the ends are far apart on one side of 0, as derivatives then change with the scale. */
function middleOf([low, high]: Interval): number {
  const wide = low * high > 0 && Math.max(low / high, high / low) > 4;
  return wide ? Math.sign(low) * Math.sqrt(Math.abs(low)) * Math.sqrt(Math.abs(high)) : low / 2 + high / 2;
}

/** The sign of each derivative from order 0 to `order`. Orders below 2 are not looked into. */
export function derivativeSigns(f: Expr, a: Expr, b: Expr, order: number): Sign[] {
  announce('Bounding the derivatives');
  const orders = Array.from({ length: order + 1 }, (_, k) => k);
  const none = (why: string): Sign[] => orders.map(() => ({ why }));
  const whole: Interval = [intervalOf(a)[0], intervalOf(b)[1]];
  if (!isBounded(whole)) return none('[a, b] is too large for the signs of the derivatives of f to be found');
  /** For each order: the signs that it certainly takes, and those that it may take on the pieces that are done. */
  const seen = orders.map(() => ({ certain: new Set<number>(), possible: new Set<number>() }));
  let lacking: string | undefined;

  const seriesOn = (piece: Interval, upTo: number): Taylor | undefined => {
    try {
      const series = taylorOver(f, piece, upTo);
      series.forEach(([low, high], k) => (low > 0 || high < 0) && seen[k].certain.add(Math.sign(low)));
      return series;
    } catch (error) {
      if (!(error instanceof NoSeries)) throw error;
      lacking ??= error.lacking;
      return undefined;
    }
  };

  const started = spentSoFar();
  const pending = [{ piece: whole, open: orders.slice(2), depth: 0 }];
  /** Where f has not even a series, the search goes deep first, to find a singularity before the work is spent. */
  let singular = false;
  for (let count = 0; pending.length > 0 && count < MOST_PIECES && spentSoFar() - started < MOST_WORK; count++) {
    const { piece, open: given, depth } = pending.shift() as (typeof pending)[number];
    const wanted = given.filter((k) => seen[k].certain.size < 2);
    if (wanted.length === 0) continue;
    const series = seriesOn(piece, wanted[wanted.length - 1]);
    if (lacking) return none(`the signs of derivatives are not found for a formula with ${lacking}`);
    if ((singular = !series && depth >= DEEPEST)) break;
    const open = wanted.filter((k) => {
      const [low, high] = series?.[k] ?? NOUGHT;
      if (!series || !(low >= 0 || high <= 0)) return true;
      if (low < 0 || high > 0) seen[k].possible.add(high > 0 ? 1 : -1);
      return false;
    });
    if (open.length === 0) continue;
    const [low, high] = piece;
    // Single points show a change of sign sooner than pieces do.
    for (let j = 0; count === 0 && j < SAMPLES; j++) seriesOn(point(low + ((high - low) * (j + 0.5)) / SAMPLES), order);
    const middle = middleOf(piece);
    const halves = [[low, middle] as const, [middle, high] as const].map((half) => ({
      piece: half,
      open,
      depth: depth + 1,
    }));
    pending.splice(series ? pending.length : 0, 0, ...halves);
  }
  if (singular) return none('f is not smooth on all of [a, b]');

  const unproved = new Set(pending.flatMap(({ open }) => open));
  return seen.map(({ certain, possible }, k) => {
    if (certain.size > 1) return { why: `the derivative of order ${k} of f changes sign on [a, b]` };
    if (k < 2 || unproved.has(k) || possible.size > 1)
      return { why: `the derivative of order ${k} of f could not be shown to keep its sign on [a, b]` };
    return possible.has(1) ? 1 : possible.has(-1) ? -1 : 0;
  });
}
