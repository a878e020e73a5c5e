/** The task `spline`: the spline that has the first moments of a function. */
import { SplineSearch, onRung } from '../../approximation/splines/search';
import type { Absence, Spline } from '../../approximation/splines/spline';
import { gapOf } from '../../approximation/twins';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { gather, spread } from '../../arithmetic/cancelling';
import { brief } from '../../arithmetic/decimal';
import { type Quantities, type Rung, climb, largest } from '../../arithmetic/ladder';
import { refuse } from '../../failure';
import { realValue } from '../../formula/values';
import type { SplineResult, SplineTask } from '../contract';
import { handler } from '../handler';
import { Output } from '../output';
import { evenly } from '../plotting';
import { flag } from '../schemas';
import { comparisonOf } from './comparison';
import { STATUS, comparer, readSplineProblem, splineOptions } from './spline-problem';

const PLOT_BITS = 60;
const PLOT_POINTS = 241;
const POINTS_PER_PIECE = 12;
/** On the half line, the plot goes so much beyond the last knot. */
const OVERHANG = 1.15;
/** The ladder takes a sum for zero by its terms, which are about 2^goal times its noise. */
const NOISE_MARGIN = 12;

function causeOf({ reason, stage, knot }: Absence, start: BigFloat): string {
  if (reason === 'singular')
    return 'the signed measure behind it has no Gauss rule of that size, as happens when f is itself a spline with fewer knots';
  if (reason === 'complex') return `some of its knots would be complex${stage ? ', or coincide' : ''}`;
  return knot
    ? `a knot would lie at t = ${brief(big.add(start, knot, 53))}, outside the range`
    : 'a knot would lie at an end of the range';
}

function refuseAbsence(search: SplineSearch, absence: Absence, n: number, rung: Rung): never {
  const exists = (k: number): boolean => 'knots' in (search.attempt(k, rung) ?? {});
  const fewer = Array.from({ length: n - 1 }, (_, k) => k + 1).findLast(exists);
  const cause = causeOf(absence, realValue(search.problem.on[0], rung.goal));
  const way = fewer ? `There is one for n = ${fewer}.` : 'Try another n or degree.';
  const code = absence.reason === 'singular' ? 'no-gauss-rule' : STATUS[absence.reason];
  refuse(
    code,
    `No spline of degree ${search.problem.degree} with ${n} knot${n === 1 ? '' : 's'} has these moments: ${cause}. ${way}`,
    'n',
  );
}

function curveOf(search: SplineSearch, spline: Spline<BigFloat>): SplineResult['curve'] {
  const compare = comparer(search, spline, PLOT_BITS);
  const { knots } = spline;
  const reach = search.length
    ? realValue(search.length, PLOT_BITS)
    : big.mul(knots[knots.length - 1], big.fromNumber(OVERHANG), 53);
  const between = (from: BigFloat, to: BigFloat, count: number): BigFloat[] =>
    evenly([0, 1], count).map((share) => big.add(from, big.mul(big.sub(to, from, 53), big.fromNumber(share), 53), 53));
  const pieces = [...knots, reach].flatMap((to, v) =>
    between(knots[v - 1] ?? big.ZERO, to, POINTS_PER_PIECE).slice(1, -1),
  );
  // Steps are drawn upright, from a point on each side of the knot.
  const beyond = search.problem.degree > 0 ? [] : knots.map((knot) => big.add(knot, big.scale(knot, -40), PLOT_BITS));
  const inner = between(big.ZERO, reach, PLOT_POINTS).slice(0, -1);
  const { t, p } = comparisonOf(knots.map(compare));
  const places = [...inner, reach, ...pieces, ...knots, ...beyond].sort(big.compare);
  return { ...comparisonOf(places.map(compare)), knots: { t, values: p } };
}

export const splineTask = handler<SplineTask>({ ...splineOptions, curve: flag }, (task, scope) => {
  const { n, degree } = task;
  const problem = readSplineProblem(task, scope);
  const search = new SplineSearch(problem, n);
  const output = new Output(task);
  const aim = output.aim(search.loss);
  let last: Spline<BigFloat> | undefined;
  const climbed = climb({ ...aim, pursuit: 2 * aim.bits + search.loss + 100 }, (rung): Quantities => {
    const [outcome] = search.outcomes([n], rung);
    if ('reason' in outcome) refuseAbsence(search, outcome, n, rung);
    last = onRung(outcome, rung);
    const start = realValue(problem.on[0], rung.arithmetic.bits);
    const knots = last.knots.map((knot) => big.add(start, knot, rung.arithmetic.bits));
    const sizeOf = (_: number, r: number): number => gapOf(outcome.polynomial[r]) + rung.goal + NOISE_MARGIN;
    return {
      knots: { values: knots, scale: largest([...knots, ...last.knots]) },
      coefficients: { values: last.coefficients },
      ...spread('polynomial', [last.polynomial], sizeOf, search.scale),
    };
  });
  const { knots, coefficients } = climbed.result;
  const [polynomial] = gather('polynomial', climbed.result);
  return {
    knots: output.list(knots!, 'a knot'),
    coefficients: output.list(coefficients!, 'a coefficient'),
    ...(polynomial && { polynomial: output.list({ values: polynomial }, 'the polynomial') }),
    moments: 2 * n + (search.length && !problem.matchesEnd ? degree + 1 : 0),
    ...(task.curve && { curve: curveOf(search, last!) }),
    ...output.accuracy(climbed),
  };
});
