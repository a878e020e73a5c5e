/** The first two derivatives of log gamma, for real arguments: a shift to the right, and the asymptotic series. */
import type { ComplexBall, ComplexBalls } from '../arithmetic/complex-ball';
import { cost, spend } from '../job';
import { bernoulliSeries, stepsToSeries } from './bernoulli';
import type { Definitions } from './definition';
import { GAMMA_POLES } from './gamma';
import { cached } from './memory';
import { NO_VALUE, isInfinite, near, ofReals, piOf, plus, sinCosPi, twice } from './working';

/** The sum of (x + k)^-power over the steps that x must take, and where it arrives. */
function shifted(c: ComplexBalls, x: ComplexBall, power: number): { sum: ComplexBall; far: ComplexBall } {
  const steps = stepsToSeries(c, x);
  spend(cost(4 * steps, c.real.bits));
  let sum = c.zero;
  for (let k = 0; k < steps; k++) sum = c.add(sum, c.powInt(plus(c, x, k), -power));
  return { sum, far: plus(c, x, steps) };
}

/** DLMF 5.11.2, and to the left of 1/2 the reflection formula 5.5.4. */
export const digamma = cached((c, x): ComplexBall => {
  if (near(x) < 0.5) {
    const [sin, cos] = sinCosPi(c, x);
    return c.sub(digamma(c, c.sub(c.one, x)), c.div(c.mul(piOf(c), cos), sin));
  }
  const { sum, far } = shifted(c, x, 1);
  return c.sub(c.sub(c.log(far), c.div(plus(c, bernoulliSeries(c, c.one, far), 0.5), far)), sum);
});

/** DLMF 5.15.8 and 5.15.6. */
function trigamma(c: ComplexBalls, x: ComplexBall): ComplexBall {
  if (isInfinite(x)) return near(x) > 0 ? c.zero : NO_VALUE;
  if (near(x) < 0.5) return c.sub(c.powInt(c.div(piOf(c), sinCosPi(c, x)[0]), 2), trigamma(c, c.sub(c.one, x)));
  const { sum, far } = shifted(c, x, 2);
  const correction = c.div(plus(c, twice(c, bernoulliSeries(c, c.fromNumber(2), far)), 0.5), far);
  return c.add(sum, c.div(plus(c, correction, 1), far));
}

export const POLYGAMMA: Definitions = {
  digamma: {
    apply: ofReals((c, x) => (isInfinite(x) ? (near(x) > 0 ? c.log(x) : NO_VALUE) : digamma(c, x))),
    singularities: GAMMA_POLES,
    costly: true,
  },
  trigamma: { apply: ofReals(trigamma), singularities: GAMMA_POLES, costly: true },
};
