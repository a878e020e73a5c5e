/** A principal value as an ordinary integral: the two sides of the pole are folded onto each other, so that it cancels. */
import * as big from '../arithmetic/bigfloat';
import { brief } from '../arithmetic/decimal';
import type { Quantity, Rung } from '../arithmetic/ladder';
import { Refusal, refuse } from '../failure';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { compare, realValue, signOf } from '../formula/values';
import type { Component, Density, Measure } from '../measures/measure';
import { segmented } from '../measures/segments';
import { distanceFromSupport, finiteEnd } from '../measures/support';
import { integration, sumOf } from './reference';

/** An integrand on a range, which may be complex. */
interface Part {
  f: Expr;
  on: Expr[];
}

const { VARIABLE: T } = ex;

/** The parts of a weight beyond `radius` from x. On the whole line the tails are folded about 0, as [-T, T] grows. */
function outerParts({ weight, on }: Density, f: Expr, x: Expr, radius: Expr): Part[] {
  const side = (place: Expr): number => (finiteEnd(place) ? compare(place, x) : signOf(place));
  const whole = ex.product(weight, f);
  const left = [...on.filter((place) => side(place) < 0), ex.difference(x, radius)];
  const right = [ex.sum(x, radius), ...on.filter((place) => side(place) > 0)];
  const parts = [left, right].filter((ends) => ends.length > 1).map((ends) => ({ f: whole, on: ends }));
  if (finiteEnd(on[0]) ?? finiteEnd(on[on.length - 1])) return parts;

  const reach = ex.sum(radius, ex.call('abs', left[1]), ex.call('abs', right[right.length - 2]));
  return [
    { f: whole, on: left.with(0, ex.negative(reach)) },
    { f: whole, on: right.with(-1, reach) },
    { f: ex.sum(whole, ex.substitute(whole, ex.negative(T))), on: [reach, right[right.length - 1]] },
  ];
}

/** Weights may meet at x, so all that reach it are folded together. */
function partsAround(densities: Density[], f: Expr, x: Expr): Part[] {
  const gaps = densities.flatMap(({ on }) => on.filter((place) => finiteEnd(place) && compare(place, x) !== 0));
  const halves = gaps.map((place) => ex.product(ex.HALF, ex.call('abs', ex.difference(place, x))));
  const radius = halves.length > 0 ? halves.reduce((a, b) => (compare(a, b) <= 0 ? a : b)) : ex.ONE;
  const sides = densities.flatMap(({ weight, on }) =>
    [on[0], on[on.length - 1]].flatMap((end, side) =>
      finiteEnd(end) && compare(end, x) === 0
        ? []
        : [ex.substitute(ex.product(weight, f), (side === 0 ? ex.difference : ex.sum)(x, T))],
    ),
  );
  return [{ f: ex.sum(...sides), on: [ex.ZERO, radius] }, ...densities.flatMap((one) => outerParts(one, f, x, radius))];
}

/** Like `integration`, for an `f` with a simple pole at the real place x. */
export function principalIntegration(measure: Measure, f: Expr, x: Expr, field: string): (rung: Rung) => Quantity {
  const holds = (one: Component): boolean => distanceFromSupport({ ...measure, components: [one] })(x) === big.ZERO;
  const components = measure.components.flatMap((one) => (holds(one) ? segmented(one, field) : [one]));
  const around = components.filter(holds);
  const place = brief(realValue(x, 53), 10);
  if (around.some(({ kind }) => kind === 'atoms'))
    refuse('pole-on-support', `The measure has a point mass at the pole, ${place}.`, field);
  if (around.some(({ kind }) => kind === 'implicit')) {
    refuse(
      'pole-on-support',
      `The pole ${place} lies within the support, and a principal value needs the weight as a formula.`,
      field,
    );
  }
  const over = (own: Component[], integrand: Expr): ((rung: Rung) => Quantity) =>
    integration({ components: own, signed: true, field }, integrand, field);
  const densities = around.filter((one) => one.kind === 'density');
  const parts = (densities.length > 0 ? partsAround(densities, f, x) : []).map((part) =>
    over([{ kind: 'density', weight: ex.ONE, on: part.on, signed: true, subject: 'integrand', field }], part.f),
  );
  parts.push(
    over(
      components.filter((one) => !around.includes(one)),
      f,
    ),
  );
  return (rung) =>
    sumOf(
      parts.map((part, k) =>
        k === 0 && densities.length > 0 ? besidePole(() => part(rung), place, field) : part(rung),
      ),
      rung,
    );
}

/** The folded part is a function of the distance from the pole, so its refusals would name the wrong place. */
function besidePole(integrate: () => Quantity, place: string, field: string): Quantity {
  try {
    return integrate();
  } catch (error) {
    if (!(error instanceof Refusal) || error.notice.field !== field) throw error;
    const { code, message } = error.notice;
    const atPole = code === 'divergent' && / at t = 0[:,]/.test(message);
    const own =
      'The principal value does not exist: the integrand jumps at the pole, or has a singularity of its own there.';
    return refuse(code, atPole ? own : `${message} Here t is the distance from the pole, ${place}.`, field);
  }
}
