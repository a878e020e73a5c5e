/** Exact arithmetic on the numbers of a table, which stay text because there may be millions of them. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { bitLength } from '../arithmetic/integers';
import { refuse } from '../failure';
import { type Expr, decimal, quotient } from '../formula/expression';
import type { Literal } from '../tables/numerals';

/** top 10^power / bottom, where bottom is positive. */
interface Parts {
  top: bigint;
  power: number;
  bottom: bigint;
}

/** A common denominator with more bits than this makes every exact sum too slow. */
const LONGEST_DENOMINATOR = 50_000;
/** Doubles that differ by this share of their size are in the order of the literals that they were rounded from. */
const DISTINCT = 2 ** -48;
/** Below this, doubles lose that accuracy. */
const TINY = 1e-300;
/** The powers of ten that span the doubles are tabled. */
const TENS = Array.from({ length: 700 }, (_, k) => 10n ** BigInt(k));

const tenTo = (k: number): bigint => TENS[k] ?? 10n ** BigInt(k);

/** The power of ten that the last digit stands for. */
function lastPlace(x: Literal): number {
  const [point, e] = [x.indexOf('.'), x.indexOf('e')];
  return (e < 0 ? 0 : Number(x.slice(e + 1))) - (point < 0 ? 0 : (e < 0 ? x.length : e) - point - 1);
}

function partsOf(x: Literal): Parts {
  const [slash, e] = [x.indexOf('/'), x.indexOf('e')];
  if (slash >= 0) return { top: BigInt(x.slice(0, slash)), power: 0, bottom: BigInt(x.slice(slash + 1)) };
  return { top: BigInt((e < 0 ? x : x.slice(0, e)).replace('.', '')), power: lastPlace(x), bottom: 1n };
}

export const signOfLiteral = (x: Literal): number => (/^-?[0.]*[1-9]/.test(x) ? (x[0] === '-' ? -1 : 1) : 0);
export const negated = (x: Literal): Literal => (x[0] === '-' ? x.slice(1) : `-${x}`);

export function expressionOf(x: Literal): Expr {
  const [top, bottom] = x.split('/');
  return bottom ? quotient(decimal(top), decimal(bottom)) : decimal(top);
}

/** Within a few units of the last place, or NaN. It serves plots and sorting, never a result. */
export function roughly(x: Literal): number {
  if (!x.includes('/')) return Number(x);
  const [top, bottom] = x.split('/').map(Number);
  return Number.isFinite(bottom) ? top / bottom : NaN;
}

export function floatOf(x: Literal, bits: number): BigFloat {
  const { top, power, bottom } = partsOf(x);
  if (power >= 0 && bottom === 1n) return big.fromBigInt(top * tenTo(power), 0, bits);
  return big.div(big.fromBigInt(top), big.fromBigInt(bottom * tenTo(-power)), bits);
}

/** The sign of a - b, exactly. `nearA` and `nearB` are their doubles, which nearly always settle it. */
export function compareLiterals(a: Literal, b: Literal, nearA = roughly(a), nearB = roughly(b)): number {
  if (Math.abs(nearA - nearB) > DISTINCT * Math.abs(nearA) + DISTINCT * Math.abs(nearB) + TINY)
    return nearA < nearB ? -1 : 1;
  if (a === b) return 0;
  const [x, y] = [partsOf(a), partsOf(b)];
  const power = Math.min(x.power, y.power);
  return Math.sign(Number(x.top * y.bottom * tenTo(x.power - power) - y.top * x.bottom * tenTo(y.power - power)));
}

/** Literals as whole multiples of one unit. */
export interface Multiples {
  /** The unit is 1 over this. */
  denominator: bigint;
  /** The literal at that index, in units. */
  at(index: number): bigint;
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

export function multiplesOf(literals: Literal[]): Multiples {
  let [places, common] = [0, 1n];
  for (const x of literals) {
    if (!x.includes('/')) places = Math.max(places, -lastPlace(x));
    else {
      const { bottom } = partsOf(x);
      if (common % bottom === 0n) continue;
      common *= bottom / greatestCommonDivisor(common, bottom);
      if (bitLength(common) > LONGEST_DENOMINATOR)
        refuse('limit', 'The fractions of the table have too many different denominators. Write them as decimals.');
    }
  }
  const at = (index: number): bigint => {
    const { top, power, bottom } = partsOf(literals[index]);
    const scaled = top * tenTo(places + power);
    return common === 1n ? scaled : scaled * (common / bottom);
  };
  return { denominator: common * tenTo(places), at };
}

export function sumOfLiterals(terms: Literal[]): Literal {
  const { denominator, at } = multiplesOf(terms);
  const [top, bottom] = [terms.reduce((sum, _, k) => sum + at(k), 0n), denominator].map(String);
  return /^10*$/.test(bottom) ? `${top}e${1 - bottom.length}` : `${top}/${bottom}`;
}
