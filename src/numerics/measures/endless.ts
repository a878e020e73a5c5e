/** Which parts of a weight go on repeating towards an end of its range. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { evaluate } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { type Levels, levelsOf, repeats } from '../formula/survey/levels';
import { extendedValue, scaleBits } from '../formula/values';
import type { Density } from './measure';

/** The values of `x` at two places very near the end, the second much nearer. */
function towardsEnd(x: Expr, { on }: Density, side: number): BigFloat[] {
  const end = on[side * (on.length - 1)];
  const finite = big.isFinite(extendedValue(end, 8));
  return [1, 2].map((multiple) => {
    const depth = multiple * (200 + 4 * Math.max(scaleBits(x), finite ? scaleBits(end) : 0));
    const offset = big.scale(big.fromNumber(finite ? 1 - 2 * side : 2 * side - 1), finite ? -depth : depth);
    return evaluate(x, { anchor: finite ? end : undefined, offset }, { bits: 16, mostBits: 4000 }).re.mid;
  });
}

/** The sign of `x` at the end if it grows without bound there, and otherwise 0. */
function growth(x: Expr, density: Density, side: number): number {
  const [near, far] = towardsEnd(x, density, side);
  return big.magnitude(far) > big.magnitude(near) + 8 ? far.sign : 0;
}

/** The repeating parts of the weight, less those in branches that are not taken near the end. */
function repeatingParts(density: Density, side: number): Expr[] {
  const seen = new Set<Expr>();
  const visit = (x: Expr): void => {
    if (seen.has(x) || !repeats(x)) return;
    seen.add(x);
    const test = x.kind === 'cases' && !repeats(x.args[0]) ? towardsEnd(x.args[0], density, side)[1] : big.NAN;
    (test === big.NAN ? x.args : [x.args[test.sign + 2]]).forEach(visit);
  };
  visit(density.weight);
  return [...ex.varyingParts(density.weight)].filter((part) => seen.has(part));
}

/** The parts of the weight that repeat without end. `side` is 0 for the left end and 1 for the right. */
export function endlessParts(density: Density, side: number): { part: Expr; row: Levels; direction: number }[] {
  return repeatingParts(density, side).flatMap((part) => {
    const row = levelsOf(part).at(-1);
    const direction = row?.periodic ? growth(row.argument, density, side) : 0;
    return row && direction ? [{ part, row, direction }] : [];
  });
}

/** The parts that wave without end but have no period, such as Bessel's J. */
export function endlessWaves(density: Density, side: number): Expr[] {
  return repeatingParts(density, side).filter((part) => {
    const row = levelsOf(part).at(-1);
    const direction = row && !row.periodic && !row.singular ? growth(row.argument, density, side) : 0;
    return row?.oneWay ? direction < 0 : direction !== 0;
  });
}
