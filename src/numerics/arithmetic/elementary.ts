/**
 * The elementary functions of a real BigInt float. Each takes its argument as exact, however long, and errs by about
 * one unit in the last of `bits` bits, near its zeros too. Series are summed in fixed point.
 */
import * as big from './bigfloat';
import { type BigFloat, NAN, ONE, TWO, ZERO } from './bigfloat';
import { ln2, pi } from './constants';
import { count, powerOfTwo } from './integers';
import { Tabled } from './tabled';

const GUARD = 16;
/** Below 2^SMALL, a function that vanishes at 0 is its argument times a quick series. */
const SMALL = -20;
/** Beyond 2^48, the exponent of exp(x) would soon not be a whole double: it over- or underflows. */
export const LARGEST_EXP_MAGNITUDE = 48;
/** Reducing a larger argument of sin would need pi to more bits than is reasonable. */
const LARGEST_ANGLE_MAGNITUDE = 200_000;

/** 1 + x/d(1) + x^2/(d(1) d(2)) + ..., in fixed point with `bits` bits after the point. */
function factorialSeries(x: bigint, bits: number, divisor: (k: number) => number): bigint {
  const point = count(bits);
  let term = powerOfTwo(bits);
  let sum = term;
  for (let k = 1; term !== 0n; k++) {
    term = ((term * x) >> point) / count(divisor(k));
    sum += term;
  }
  return sum;
}

/** x (1 + s x^2/3 + x^4/5 + ...) for a small x: atanh with s = 1, and atan with s = -1. */
function oddSeries(x: BigFloat, s: 1 | -1, bits: number): BigFloat {
  const square = BigInt(s) * big.toBigInt(big.mul(x, x, bits), bits);
  let power = powerOfTwo(bits);
  let sum = power;
  for (let k = 3; power !== 0n && power !== -1n; k += 2) {
    power = (power * square) >> count(bits);
    sum += power / count(k);
  }
  return big.mul(x, big.fromBigInt(sum, -bits), bits);
}

const tabled = new Tabled({ exp: expByHalving, sinCos: sinCosByHalving });

export function exp(x: BigFloat, bits: number): BigFloat {
  if (x === ZERO) return ONE;
  if (big.magnitude(x) > LARGEST_EXP_MAGNITUDE) return x === NAN ? NAN : x.sign > 0 ? big.INFINITY : ZERO;
  return tabled.exp(x, bits) ?? expByHalving(x, bits);
}

/** Takes out a multiple of log 2, halves the rest about sqrt(bits) times, sums the series and squares back. */
function expByHalving(x: BigFloat, bits: number): BigFloat {
  const halvings = Math.max(0, Math.round(Math.sqrt(bits)) + Math.min(0, x.exponent));
  const working = bits + halvings + GUARD;
  const twos = x.exponent < 0 ? 0 : Math.round(big.toNumber(x) / Math.LN2);
  const wide = working + Math.max(0, x.exponent);
  const rest = twos === 0 ? x : big.sub(x, big.mul(big.fromNumber(twos), ln2(wide), wide), working);
  let power = factorialSeries(big.toBigInt(rest, working - halvings), working, (k) => k);
  for (let k = 0; k < halvings; k++) power = (power * power) >> count(working);
  return big.fromBigInt(power, twos - working, bits);
}

export function expm1(x: BigFloat, bits: number): BigFloat {
  const working = bits + GUARD;
  if (big.magnitude(x) > SMALL) return big.sub(exp(x, working - SMALL), ONE, bits);
  const series = factorialSeries(big.toBigInt(x, working), working, (k) => k + 1);
  return big.mul(x, big.fromBigInt(series, -working), bits);
}

export function log1p(x: BigFloat, bits: number): BigFloat {
  const working = bits + GUARD;
  if (big.magnitude(x) > SMALL) return log(big.add(ONE, x, working - SMALL), bits);
  return big.round(big.scale(oddSeries(big.div(x, big.add(TWO, x, working), working), 1, working), 1), bits);
}

export function log(x: BigFloat, bits: number): BigFloat {
  if (x.length === 0 || x.sign < 0) return big.fromNumber(Math.log(x.sign < 0 ? -1 : big.toNumber(x)));
  return tabled.log(x, bits) ?? logByExp(x, bits);
}

/** Corrects the logarithm in doubles by one exponential and a short series. */
function logByExp(x: BigFloat, bits: number): BigFloat {
  const working = bits + GUARD - SMALL;
  const excess = big.sub(x, ONE, working);
  if (big.magnitude(excess) <= SMALL) return log1p(excess, bits);
  const twos = x.exponent === 1 ? 0 : x.exponent;
  const reduced = big.scale(x, -twos);
  const guess = big.fromNumber(Math.log(big.toNumber(reduced)));
  const residual = big.sub(big.mul(reduced, exp(big.neg(guess), working), working), ONE, working);
  const logarithm = big.add(guess, log1p(residual, working), working);
  return big.add(logarithm, big.mul(big.fromNumber(twos), ln2(working), working), bits);
}

/** x less its nearest multiple of pi/2, to `bits` significant bits, and that multiple modulo 4. */
function reduceAngle(x: BigFloat, bits: number): [rest: BigFloat, quadrant: number] {
  if (x.exponent < 0) return [x, 0];
  for (let spare = 32; ; spare *= 2) {
    const wide = bits + x.exponent + spare;
    const quarterTurn = big.scale(pi(wide), -1);
    const turns = big.nearestInteger(big.div(x, quarterTurn, x.exponent + 8));
    const rest = big.sub(x, big.mul(turns, quarterTurn, wide), bits);
    if (big.magnitude(rest) > -spare) return [rest, Number(big.toBigInt(turns) & 3n)];
  }
}

/** The sine and cosine of an angle that is so many quarter turns larger. */
function turned(sin: BigFloat, cos: BigFloat, quadrant: number): [sin: BigFloat, cos: BigFloat] {
  if (quadrant === 0) return [sin, cos];
  if (quadrant === 1) return [cos, big.neg(sin)];
  return quadrant === 2 ? [big.neg(sin), big.neg(cos)] : [big.neg(cos), sin];
}

export function sinCos(x: BigFloat, bits: number): [sin: BigFloat, cos: BigFloat] {
  if (big.magnitude(x) > LARGEST_ANGLE_MAGNITUDE) return [NAN, NAN];
  const reduced = tabled.sinCos(x, bits);
  return reduced ? turned(...reduced) : sinCosByHalving(x, bits);
}

/** Sums 1 - cos of a halved angle and doubles it back, which keeps the relative accuracy of both results. */
function sinCosByHalving(x: BigFloat, bits: number): [sin: BigFloat, cos: BigFloat] {
  if (x === ZERO) return [ZERO, ONE];
  const working = bits + GUARD;
  const [rest, quadrant] = reduceAngle(x, working);
  const halvings = Math.max(0, Math.round(Math.sqrt(bits) / 2) + rest.exponent);
  const square = big.scale(big.mul(rest, rest, working), -2 * halvings);
  const series = factorialSeries(-big.toBigInt(square, working), working, (k) => (2 * k + 1) * (2 * k + 2));
  const sineSquared = (versine: BigFloat): BigFloat => big.mul(versine, big.sub(TWO, versine, working), working);
  let versine = big.mul(square, big.fromBigInt(series, -working - 1), working);
  for (let k = 0; k < halvings; k++) versine = big.scale(sineSquared(versine), 1);

  const size = big.sqrt(sineSquared(versine), bits);
  return turned(rest.sign < 0 ? big.neg(size) : size, big.sub(ONE, versine, bits), quadrant);
}

/** Corrects the angle in doubles by one rotation and a short series. */
export function atan(x: BigFloat, bits: number): BigFloat {
  if (x === NAN) return NAN;
  const working = bits + GUARD;
  if (big.magnitude(x) <= SMALL) return big.round(oddSeries(x, -1, working), bits);
  if (big.magnitude(x) > 1) {
    const quarterTurn = big.scale(pi(working), -1);
    return big.sub(x.sign > 0 ? quarterTurn : big.neg(quarterTurn), atan(big.div(ONE, x, working), working), bits);
  }
  const guess = big.fromNumber(Math.atan(big.toNumber(x)));
  const [sin, cos] = sinCos(guess, working);
  const across = big.sub(big.mul(x, cos, working), sin, working);
  const along = big.add(cos, big.mul(x, sin, working), working);
  return big.add(guess, oddSeries(big.div(across, along, working), -1, working), bits);
}
