/** The parts of a formula that repeat: periodic functions, floors, rows of poles, and waves such as Bessel's. */
import * as big from '../../arithmetic/bigfloat';
import { FUNCTIONS } from '../../special/functions';
import * as ex from '../expression';
import type { Expr } from '../expression';
import type { Chart, Sample } from './chart';

/** The values `at + k every` of an argument, in some unit, for whole k; for k >= 0 if `oneWay`. */
export interface Levels {
  argument: Expr;
  unit: Expr;
  at: number;
  every: number;
  oneWay: boolean;
  singular: boolean;
  /** The part has a true period, or is its argument plus something that has. */
  periodic: boolean;
}

const PI = ex.call('pi');
/** Stands for any one value of something that oscillates. */
const TYPICAL = ex.decimal('0.37');

/** The rows of values at which `part` repeats itself. */
export function levelsOf(part: Expr): Levels[] {
  if (part.kind !== 'call') return [];
  const { singularities = [], period, waves } = FUNCTIONS[part.name];
  const unit = period ? PI : ex.ONE;
  const row = (argument: Expr, at: number, every: number, singular: boolean): Levels => {
    return { argument, unit, at, every, oneWay: every < 0, singular, periodic: every > 0 && !waves };
  };
  const rows = singularities.flatMap(({ argument = part.args.length - 1, at, every }) =>
    every ? [row(part.args[argument], at, every, true)] : [],
  );
  if (period ?? waves) rows.push(row(part.args[part.args.length - 1], 0, waves ?? 0.5, false));
  return rows.filter(({ argument }) => argument.varies);
}

export const repeats = (part: Expr): boolean => [...ex.varyingParts(part)].some((inner) => levelsOf(inner).length > 0);

/** The formula with its oscillations held still, which shows how it decays even where samples miss its peaks. */
export function heldStill(f: Expr): Expr {
  const hold = (part: Expr): Expr | undefined => {
    const row = levelsOf(part).at(-1);
    if (!row || row.oneWay) return undefined;
    return row.periodic && row.unit === ex.ONE ? ex.difference(ex.rewrite(row.argument, hold), TYPICAL) : TYPICAL;
  };
  return ex.rewrite(f, hold);
}

/** Where the argument stands in its row of levels: whole numbers are the levels. */
export function position(chart: Chart, { argument, unit, at, every, oneWay }: Levels, sample: Sample): number {
  const value = chart.value(argument, sample);
  if (value.radius > 0) return NaN;
  const steps = (big.toNumber(value.mid) / (unit === PI ? Math.PI : 1) - at) / every;
  return oneWay ? Math.max(steps, -0.5) : steps;
}
