/**
 * Recognizes a weight that oscillates without end towards an end of its range, as (1 + cos t)/(1 + t)^11 does at
 * infinity and 1/t - floor(1/t) at 0, and separates what repeats from what does not.
 */
import Fraction from 'fraction.js';
import { formula } from '../formula/bind';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { coefficientsOf } from '../formula/polynomial';
import type { Levels } from '../formula/survey/levels';
import { Numbering } from '../formula/symmetry';
import { isReal, nearNumber, signOf } from '../formula/values';
import { endlessParts, endlessWaves } from './endless';
import type { Density } from './measure';

export interface Oscillation {
  /** The number of periods, as a function of t. It grows to plus infinity at the end. */
  turns: Expr;
  /** The weight at one arbitrary phase, which decays as the weight does. */
  envelope: Expr;
  /** It is regular only from so many turns on. */
  regularFrom?: number;
  /** The mean over a period, given a way to average a function of the phase on [0, 1]; undefined if it is tangled. */
  mean(average: (periodic: Expr) => Expr): Expr | undefined;
}

/** A second variable, told from the first by identity. */
const PHASE: Expr = { ...ex.VARIABLE };
const ARBITRARY_PHASE = ex.rational(new Fraction(1019n, 7919n));
/** Frequencies are commensurable if their ratio is a fraction with terms up to this. */
const LARGEST_RATIO = 64;

const contains = (x: Expr, variable: Expr): boolean => ex.varyingParts(x).has(variable);
const termsOf = (x: Expr): readonly Expr[] => (x.kind === 'sum' ? x.args : [x]);

/** x as offset + factor core, with constants for the offset and the factor. */
function split(x: Expr): { offset: Expr; factor: Expr; core: Expr } {
  const [constant, slope] = coefficientsOf(x, 1) ?? [];
  if (slope) return { offset: constant, factor: slope, core: ex.VARIABLE };
  const varying = ex.sum(...termsOf(x).filter((term) => term.varies));
  const factors = varying.kind === 'product' ? varying.args : [varying];
  return {
    offset: ex.sum(...termsOf(x).filter((term) => !term.varies)),
    factor: ex.product(...factors.filter((factor) => !factor.varies)),
    core: ex.product(...factors.filter((factor) => factor.varies)),
  };
}

/** The sum of terms, less those that cancel in pairs. */
function cancelled(terms: Expr[]): Expr {
  const numbering = new Numbering();
  const kept: { term: Expr; id: number; sign: number }[] = [];
  for (const term of terms) {
    const { id, sign } = numbering.of(term);
    const opposite = kept.findIndex((other) => other.id === id && other.sign === -sign);
    if (opposite < 0) kept.push({ term, id, sign });
    else kept.splice(opposite, 1);
  }
  return ex.sum(...kept.map(({ term }) => term));
}

function meanOf(x: Expr, average: (periodic: Expr) => Expr): Expr | undefined {
  if (!contains(x, PHASE)) return x;
  if (!contains(x, ex.VARIABLE)) return average(ex.substitute(x, ex.VARIABLE));
  const means = (terms: readonly Expr[]): Expr | undefined => {
    const each = terms.map((term) => meanOf(term, average));
    return each.every((mean) => mean !== undefined) ? ex.sum(...each) : undefined;
  };
  if (x.kind === 'sum') return means(x.args);
  if (x.kind === 'call' && (x.name === 're' || x.name === 'im')) {
    const inner = meanOf(x.args[0], (periodic) =>
      ex.sum(average(ex.call('re', periodic)), ex.product(ex.call('i'), average(ex.call('im', periodic)))),
    );
    return inner && ex.call(x.name, inner);
  }
  if (x.kind === 'cases' && !contains(x.args[0], PHASE)) {
    const each = new Map(x.args.slice(1).map((branch) => [branch, meanOf(branch, average)]));
    const [negative, zero, positive] = x.args.slice(1).map((branch) => each.get(branch));
    return negative && zero && positive && ex.cases(x.args[0], negative, zero, positive);
  }
  const factors = (x.kind === 'product' ? x.args : [x]).flatMap((factor) => {
    const k = factor.kind === 'power' ? (ex.wholeOf(factor.args[1]) ?? 0) : 0;
    if (k === 0 || !contains(factor, PHASE) || !contains(factor, ex.VARIABLE)) return [factor];
    const [base] = factor.args;
    if (base.kind === 'product') return base.args.map((inner) => ex.power(inner, factor.args[1]));
    return k > 0 && k <= 4 ? new Array<Expr>(k).fill(base) : [factor];
  });
  const mixed = factors.findIndex((factor) => contains(factor, PHASE) && contains(factor, ex.VARIABLE));
  if (mixed >= 0) {
    const others = factors.toSpliced(mixed, 1);
    if (others.every((other) => !contains(other, PHASE)) && factors[mixed].kind !== 'sum' && factors[mixed] !== x) {
      const inner = meanOf(factors[mixed], average);
      return inner && ex.product(inner, ...others);
    }
    return factors[mixed].kind === 'sum'
      ? means(factors[mixed].args.map((term) => ex.product(term, ...others)))
      : undefined;
  }
  const [periodic, steady] = [true, false].map((side) => factors.filter((factor) => contains(factor, PHASE) === side));
  return ex.product(...steady, average(ex.substitute(ex.product(...periodic), ex.VARIABLE)));
}

/** The multiples of one number of turns that the arguments are, if they are commensurable. */
function commonTurns(rows: Levels[], direction: number): { turns: Expr; multiples: number[] } | undefined {
  const numbering = new Numbering();
  const splits = rows.map(({ argument }) => split(argument));
  const cores = splits.map(({ core }) => numbering.of(core));
  const rates = splits.map(({ factor }, k) => {
    const period = rows[k].unit === ex.ONE ? ex.ONE : ex.product(ex.whole(2), rows[k].unit);
    return ex.quotient(ex.product(factor, ex.whole(cores[k].sign * cores[0].sign)), period);
  });
  const ratios = rates.map((rate) => new Fraction(nearNumber(ex.quotient(rate, rates[0]))).simplify(1e-12));
  const commensurable = ratios.every(
    (ratio, k) =>
      cores[k].id === cores[0].id &&
      Math.max(Number(ratio.n), Number(ratio.d)) <= LARGEST_RATIO &&
      signOf(ex.difference(rates[k], ex.product(ex.rational(ratio), rates[0]))) === 0,
  );
  if (!commensurable) return undefined;
  const unit = ratios
    .reduce((a, b) => a.gcd(b))
    .abs()
    .mul(direction);
  return {
    turns: ex.product(ex.rational(unit), rates[0], splits[0].core),
    multiples: ratios.map((ratio) => ratio.div(unit).valueOf()),
  };
}

/** A multiple of one J or Ai waves about the mean 0, with a phase and an amplitude that become smooth. */
function loneWave({ weight }: Density, wave: Expr): Oscillation | undefined {
  const others = (weight.kind === 'product' ? weight.args : [weight]).filter((factor) => factor !== wave);
  const alone = others.length === (weight.kind === 'product' ? weight.args.length - 1 : 0);
  if (wave.kind !== 'call' || !alone || others.some((other) => contains(other, wave))) return undefined;
  const order = wave.args[0];
  const airy = wave.name === 'airyai';
  if (!airy && (wave.name !== 'besselj' || order.varies || !isReal(order))) return undefined;
  const values = { z: ex.call('abs', wave.args[wave.args.length - 1]) };
  return {
    turns: formula(airy ? 'z^(3/2)/(3 pi)' : 'z/(2 pi)', 't', values),
    envelope: ex.product(...others, formula(airy ? '(1 + z)^(-1/4)' : '(1 + z)^(-1/2)', 't', values)),
    regularFrom: airy ? 0 : Math.abs(nearNumber(order)),
    mean: () => ex.ZERO,
  };
}

/** Undefined if the weight does not oscillate at that end, or has no common period there. */
export function oscillationAt(density: Density, side: number): Oscillation | undefined {
  const repeating = endlessParts(density, side);
  const waves = endlessWaves(density, side);
  if (waves.length > 0) return waves.length + repeating.length === 1 ? loneWave(density, waves[0]) : undefined;
  const common =
    repeating.length > 0 &&
    commonTurns(
      repeating.map(({ row }) => row),
      repeating[0].direction,
    );
  if (!common) return undefined;

  /** A repeating part as terms: sin(g) is sin(phase), and floor(g) is g - phase + floor(phase). */
  const inPhase = (part: Expr): Expr[] | undefined => {
    const index = repeating.findIndex((one) => one.part === part);
    if (index < 0 || part.kind !== 'call') return undefined;
    const { argument, unit } = repeating[index].row;
    const period = unit === ex.ONE ? ex.ONE : ex.product(ex.whole(2), unit);
    const phase = ex.sum(split(argument).offset, ex.product(ex.whole(common.multiples[index]), period, PHASE));
    const repeated = ex.call(part.name, phase);
    return unit === ex.ONE ? [...termsOf(argument), ex.negative(phase), repeated] : [repeated];
  };
  const replace = (part: Expr): Expr | undefined => {
    const terms = inPhase(part);
    if (terms || part.kind !== 'sum') return terms && ex.sum(...terms);
    return cancelled(
      part.args.flatMap((term) => {
        const { factor, core } = split(term);
        return (term.varies && inPhase(core)?.map((one) => ex.product(factor, one))) || [ex.rewrite(term, replace)];
      }),
    );
  };
  const weight = ex.rewrite(density.weight, replace);
  return {
    turns: common.turns,
    envelope: ex.rewrite(weight, (part) =>
      part === PHASE ? ARBITRARY_PHASE : part === ex.VARIABLE ? part : undefined,
    ),
    mean: (average) => meanOf(weight, average),
  };
}
