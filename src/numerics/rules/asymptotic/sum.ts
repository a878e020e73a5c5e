/** The sum of a classical rule over an integrand, with a bound on what the errors of the rule do to it. */
import { type Ball, Balls, logAdd } from '../../arithmetic/ball';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { type ComplexBall, ComplexBalls } from '../../arithmetic/complex-ball';
import { brief } from '../../arithmetic/decimal';
import { nearbyFraction } from '../../arithmetic/fractions';
import { largest } from '../../arithmetic/ladder';
import { atField } from '../../failure';
import { type Value, evaluate, interpret, isFinite } from '../../formula/evaluate';
import { type Expr, rational } from '../../formula/expression';
import { parityOf } from '../../formula/symmetry';
import { evaluateAt, evaluateOrLimit, finite, scaleBits } from '../../formula/values';
import { cost, during, reserve, spend, spentSoFar } from '../../job';
import type { ClassicalRule } from './classical-rule';
import type { Frame } from './frame';
import type { Unrounded } from './unrounded';

/** Holds an end plus a node's distance from it, and a sum of a million terms. */
const SUM_BITS = 192;
/** Functions are evaluated to so many bits more than the rule has. */
const GUARD_BITS = 10;
/** A ball with fewer right bits would spoil a double. It may be wide only because parts of the formula cancel. */
const LEAST_BALL_BITS = 58;
/** Nodes are tested against fractions whose denominators have so many bits. */
const DENOMINATOR_BITS = 16;
/** Nodes between reports. */
const BATCH = 512;

export interface Sum {
  /** The real and imaginary parts. */
  parts: BigFloat[];
  /** log2 of a bound on the error of each. */
  error: number;
}

const radiusOf = ({ re, im }: ComplexBall): number => Math.max(re.radius, im.radius);
const sizeOf = ({ re, im }: ComplexBall): number => Math.max(big.magnitude(re.mid), big.magnitude(im.mid));

/** A sum of powers of two, by their exponents. A million small ones may outweigh the largest, so none is dropped. */
class PowerSum {
  private top = -Infinity;
  private multiple = 0;

  add(exponent: number): void {
    if (exponent === -Infinity) return;
    if (exponent > this.top) [this.top, this.multiple] = [exponent, this.multiple * 2 ** (this.top - exponent)];
    this.multiple += 2 ** (exponent - this.top);
  }

  get log2(): number {
    return this.top + Math.log2(this.multiple);
  }
}

/** Returns the function that bounds `f` over all the places where node j may truly lie. */
function sampler(f: Expr, frame: Frame, rule: Unrounded, ruleBits: number): (j: number) => ComplexBall {
  const { equation, sides, stretch, classical } = frame;
  const demand = { bits: ruleBits + GUARD_BITS };
  const c = new ComplexBalls(new Balls(SUM_BITS, demand.bits));
  const anchors = sides.map(({ anchor }) => evaluate(anchor, undefined, { bits: SUM_BITS }).re);
  const stretchSize = big.log2Of(stretch);
  // A node can miss a fraction by as little as the constants of the measure allow.
  const scale = Math.max(...[classical.alpha, classical.beta, classical.centre, classical.unit].map(scaleBits));
  const sharp = -Math.max(4 * DENOMINATOR_BITS, scale + DENOMINATOR_BITS);

  function checked(value: Value, t: Ball): Value {
    finite(value, () => `At the node t = ${brief(t.mid, 10)}, the integrand`);
    return value;
  }

  return (j) => {
    const side = rule.sides[j];
    const offset = rule.s(j).times(sides[side].stretch).toBig();
    const radius = Math.log2(rule.gap(j)) + stretchSize - ruleBits;
    const t = c.real.add(anchors[side], { mid: offset, radius });
    if (equation.symmetric && 2 * j + 1 === rule.n) return checked(evaluateAt(f, classical.centre, demand), t);
    spend(cost(4 * f.size + 20, SUM_BITS));
    const ball = interpret(f, c, c.lift(t));
    if (isFinite(ball) && radiusOf(ball) <= sizeOf(ball) - LEAST_BALL_BITS) return ball;

    // A node that is a simple fraction is taken as exactly that, for the sake of a jump or a 0/0 there.
    const fraction = t.radius < sharp && nearbyFraction(t.mid, t.radius, DENOMINATOR_BITS);
    if (fraction) return checked(evaluateAt(f, rational(fraction), demand), t);
    const [middle, ...beside] = [0, -1, 1].map((direction) => {
      const moved = big.add(offset, big.scale(big.fromNumber(direction), Math.ceil(radius)), SUM_BITS);
      return checked(evaluateOrLimit(f, { anchor: sides[side].anchor, offset: moved }, demand), t);
    });
    const spread = Math.max(...beside.map((other) => sizeOf(c.sub(other, middle))));
    const widened = (part: Ball): Ball => ({ mid: part.mid, radius: logAdd(part.radius, spread) });
    return { re: widened(middle.re), im: widened(middle.im) };
  };
}

/**
 * The integrand is evaluated in ball arithmetic at the unrounded nodes, as distances from their ends, and multiplied
 * by weights that keep their exponents. So neither a singular end nor an underflow costs digits, and the bound shows
 * what cancellation and a steep integrand cost. Takes about 10 microseconds a node for an elementary integrand.
 */
export function sumOver(f: Expr, frame: Frame, { mass, bits }: ClassicalRule, rule: Unrounded): Sum {
  const { n } = rule;
  const sample = sampler(f, frame, rule, bits);
  let [re, im] = [big.ZERO, big.ZERO];
  const errors = new PowerSum();

  function add(j: number): void {
    const value = sample(j);
    const weight = rule.weight(j).toBig(rule.exponent(j));
    re = big.add(re, big.mul(weight, value.re.mid, SUM_BITS), SUM_BITS);
    im = big.add(im, big.mul(weight, value.im.mid, SUM_BITS), SUM_BITS);
    errors.add(weight.exponent + radiusOf(value));
    errors.add(weight.exponent + sizeOf(value) - bits);
  }

  // Each batch is spread over the whole rule, so the first tells what the rest will cost.
  const batches = Math.ceil(n / BATCH);
  const stage = `Evaluating the integrand at ${n.toLocaleString('en')} nodes`;
  for (let first = 0; first < batches; first++) {
    const before = spentSoFar();
    during({ stage, fraction: first / batches }, () =>
      atField('f', () => {
        for (let j = first; j < n; j += batches) add(j);
      }),
    );
    if (first === 0) reserve((spentSoFar() - before) * (batches - 1));
  }

  if (frame.even && parityOf(f) < 0) return { parts: [big.ZERO, big.ZERO], error: -Infinity };
  // A part that is all noise beside the other is more likely zero. Setting it so may double its error.
  const noise = errors.log2;
  const parts = [re, im].map((part) => (big.log2Of(part) <= noise ? big.ZERO : big.mul(part, mass, SUM_BITS)));
  return { parts, error: noise + big.log2Of(mass) + 1 };
}

/** The right bits of a sum, against its larger part. */
export const rightBits = ({ parts, error }: Sum): number =>
  error === -Infinity ? Infinity : Math.max(0, largest(parts) - error);
