/** Whether a weight can be integrated at an end, and how sure that verdict is. */
import { refuse } from '../failure';
import { type Expr, rationalOf, varyingParts } from '../formula/expression';
import { type PowerLaw, SHARP, powerLaw } from '../formula/survey/powers';
import type { Glimpse } from '../formula/survey/survey';
import { scaleBits } from '../formula/values';
import { FUNCTIONS } from '../special/functions';
import type { Density } from './measure';
import { oscillationAt } from './oscillation';

/** An end at which the modulus of a weight has, or may have, no integral. */
export interface Blowup {
  /** 0 for the left end and 1 for the right. */
  side: number;
  infinite: boolean;
  /** As in "at t = 1". */
  where: string;
  law: PowerLaw;
  /** The weight on the way there, ascending. */
  glimpses: Glimpse[];
}

/** An exponent that takes more bits to write may lie nearer to -1 than a fit can tell. */
const PLAIN_EXPONENT_BITS = 30;
/** 1/(t log(t)^q) converges for q > 1. A fitted q is trusted to be smaller only up to this. */
const SURE_LOG_POWER = 0.9;
/** A weight keeps its sign towards an end if so many of the last glimpses agree. */
const LAST_GLIMPSES = 16;

export function powerText({ power, blur }: PowerLaw): string {
  const thirds = Math.round(3 * power);
  if (thirds % 3 !== 0 && Math.abs(power - thirds / 3) < Math.min(blur, 1e-9)) return `${thirds}/3`;
  return String(Number(power.toFixed(Math.min(6, Math.max(1, Math.floor(-Math.log10(blur) - 0.5))))) + 0);
}

/** A clause to follow the place. */
export function behaviour({ law, infinite }: Pick<Blowup, 'law' | 'infinite'>): string {
  if (!Number.isFinite(law.power)) return infinite ? ': it grows there' : '';
  const power = powerText(law);
  if (infinite && power === '0') return ': it does not fall off there';
  return `: it behaves like ${infinite ? `|t|^${power.includes('/') ? `(${power})` : power} there` : `the power ${power} of the distance`}`;
}

function refuseEnd({ subject, field }: Density, code: string, rest: string): never {
  if (subject === 'weight') refuse('infinite-mass', `The weight has infinite mass ${rest}.`, field);
  refuse(code, `The integral diverges ${rest}.`, field);
}

/** For what may diverge, or converge so slowly that the two cannot be told apart. */
export function refuseSlowness(density: Density, where: string): never {
  refuseEnd(density, 'maybe-divergent', `${where}, or converges too slowly to compute`);
}

/** False if the formula is bounded near every finite place. */
export function mayBlowUp(f: Expr): boolean {
  return [...varyingParts(f)].some((part) => {
    if (part.kind === 'power') return part.args[0].varies && !(rationalOf(part.args[1])?.gt(0) ?? false);
    if (part.kind !== 'call') return false;
    const { singularities, jumps } = FUNCTIONS[part.name];
    return singularities !== undefined && !jumps && part.name !== 'abs';
  });
}

function isBorderline({ weight }: Density, { power, blur, logPower }: PowerLaw): boolean {
  const hasFineExponent = (): boolean =>
    [...varyingParts(weight)].some((part) => part.kind === 'power' && scaleBits(part.args[1]) > PLAIN_EXPONENT_BITS);
  return Math.abs(power + 1) <= blur && (blur >= SHARP || logPower < -SURE_LOG_POWER || hasFineExponent());
}

/** Says that it diverges only where that is certain. */
export function refuseBlowup(density: Density, blowup: Blowup): never {
  const { side, where, law, glimpses } = blowup;
  const last = side === 0 ? glimpses.slice(0, LAST_GLIMPSES) : glimpses.slice(-LAST_GLIMPSES);
  const changesSign = ['positive', 'negative'].every((sign) => last.some(({ state }) => state === sign));
  if (changesSign && !oscillationAt(density, side)?.mean((periodic) => periodic))
    refuseEnd(density, 'maybe-divergent', `${where}, or converges only through an oscillation that cannot be summed`);
  if (isBorderline(density, law)) refuseSlowness(density, where);
  refuseEnd(density, 'divergent', where + behaviour(blowup));
}

/**
 * Whether an integrand oscillates towards an end of its range with half-waves whose areas tend to 0. It then converges
 * there if its mean does, which shows when that is discretized.
 */
export function fadesInWaves(density: Density, { side, infinite, law }: Blowup, scale: number): boolean {
  const oscillation = density.subject === 'integrand' ? oscillationAt(density, side) : undefined;
  if (!oscillation?.mean((periodic) => periodic)) return false;
  const outwards = 2 * side - 1;
  const pace = infinite
    ? powerLaw(oscillation.turns, undefined, outwards, scale)
    : powerLaw(oscillation.turns, density.on.at(-side), -outwards, scale);
  return (infinite ? -1 : 1) * (law.power + 1 - pace.power) > law.blur + pace.blur;
}
