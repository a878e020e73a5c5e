/** A formula in any positive measure, as the target of a fit. */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { brief } from '../../arithmetic/decimal';
import { type Rung, largest } from '../../arithmetic/ladder';
import { unlessRefused } from '../../attempt';
import { Refusal, atField, refuse } from '../../failure';
import { type Expr, call, negative, power, whole } from '../../formula/expression';
import { survey } from '../../formula/survey/survey';
import { compare, realValue, scaleBits } from '../../formula/values';
import { announce } from '../../job';
import { totalMass } from '../../measures/mass';
import type { Component, Discrete, Measure, Recurrence } from '../../measures/measure';
import { distanceFromSupport, hullOf } from '../../measures/support';
import { derivativesAt } from '../../rules/derivatives';
import { jetAt } from '../jet';
import { Weighted } from '../weighted';
import { isFinitelyMany } from './basis';
import { diagonal } from './cholesky';
import { differentiate } from './differentiate';
import { addMoments, squaredNorms } from './series';
import { type Row, type Rows, type Target, productsOfRows } from './target';

const FIELD = 'f';
/** The bits and the most landmarks with which jumps are looked for. */
const SURVEY_DEPTH = 64;
const SURVEY_LANDMARKS = 200;
/** The values at so many points are kept from one run to the next. */
const MOST_KEPT = 20_000;
/** Values are made with so many bits to spare, which is enough for the better run of a rung. */
const SPARE_BITS = 24;

function rowsOf(measure: Measure, f: Expr, order: number): Rows {
  const hull = hullOf(measure);
  const sites = measure.components
    .filter(isFinitelyMany)
    .flatMap((atoms) => Array.from({ length: atoms.size }, (_, k) => ({ atoms, k })));
  const kept: { bits: number; row: Row }[] = [];
  const at = (index: number, wanted: number): Row => {
    // Derivatives are differences, whose error only a second computation shows.
    if (order === 0 && kept[index]?.bits >= wanted) return kept[index].row;
    const { atoms, k } = sites[index];
    const [place, bits] = [atoms.place(k), wanted + SPARE_BITS];
    const values = jetAt(f, place, order, hull, bits, FIELD);
    const row = { t: realValue(place, bits), weight: realValue(atoms.mass(k), bits), values };
    if (index < MOST_KEPT) kept[index] = { bits, row };
    return row;
  };
  return { count: sites.length, at };
}

/** A Sobolev norm of order s is finite only if the derivatives below that order have no jump. */
function requireContinuity(measure: Measure, f: Expr, order: number): void {
  const hull = hullOf(measure);
  const ends = [hull.from ?? negative(call('inf')), hull.to ?? call('inf')];
  const distance = distanceFromSupport(measure);
  for (const { place, x, singular } of survey(f, ends, SURVEY_DEPTH, SURVEY_LANDMARKS).landmarks) {
    const isEnd = [hull.from, hull.to].some((end) => end && compare(end, place) === 0);
    if (!singular || isEnd || distance(place) !== big.ZERO) continue;
    const bits = SURVEY_DEPTH + 2 * scaleBits(f);
    if (!unlessRefused(() => derivativesAt(f, { place, sides: [1, -1], unit: 0 }, order - 1, bits))) {
      const what =
        order === 1 ? 'The formula is not continuous' : `The formula has no derivative of order ${order - 1}`;
      refuse('infinite-norm', `${what} at t = ${brief(x, 10)}, so this Sobolev norm of it is infinite.`, FIELD);
    }
  }
}

function refuseDegree(count: number, { where }: { where: string }): never {
  refuse(
    'too-few-moments',
    `The formula times the weight falls too slowly ${where} for this degree, so n can be at most ${count - 1}.`,
    'n',
  );
}

function momentsOver({ points, masses }: Discrete, basis: Recurrence, count: number, bits: number): BigFloat[] {
  const totals = new Array<BigFloat>(count).fill(big.ZERO);
  points.forEach((t, j) => {
    announce(`Summing ${count} coefficients over ${points.length} points`, j / points.length);
    addMoments(totals, basis, t, masses[j], bits);
  });
  return totals;
}

/** The discretization is refined until the orthonormal coefficients have converged against the size of the function. */
function integrals(weighted: Weighted, basis: Recurrence, count: number, rung: Rung): BigFloat[] {
  const { bits } = rung.arithmetic;
  const { rough, best, shortfall } = weighted.refined(rung.goal, (discrete, length) => {
    const values = diagonal(squaredNorms(basis, length), length).forward(momentsOver(discrete, basis, count, length));
    return [{ values, scale: Math.max(largest(values), totalMass(discrete, 24).size - big.log2Of(basis.beta[0]) / 2) }];
  });
  if (shortfall) rung.fellShort(shortfall);
  return momentsOver((rung.role === 'rough' ? rough : best).discrete, basis, count, bits);
}

/** The square of g, or else why it has no integral. */
function squareOf(spread: Component[], g: Expr): Weighted | string {
  try {
    return new Weighted(spread, power(g, whole(2)), 0, FIELD, refuseDegree);
  } catch (error) {
    if (!(error instanceof Refusal) || !error.notice.code.endsWith('divergent')) throw error;
    return error.notice.message.replace(/^The (integral|sum)/, '$& of the square');
  }
}

/** The rules for derivatives have no value where they would be wrong. That is not to be blamed on f itself. */
function ofDerivative<T>(d: number, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (d === 0 || !(error instanceof Refusal) || error.notice.code !== 'not-finite') throw error;
    const fault = error.notice.message.replace(/^The (formula|integrand)/, `The formula for derivative ${d}`);
    refuse('no-derivative', `${fault} That happens where abs or sign is taken of a complex number.`, FIELD);
  }
}

/** @param order The highest derivative that the norm has. */
export function formulaTarget(measure: Measure, f: Expr, n: number, order: number): Target {
  const rows = rowsOf(measure, f, order);
  const spread = measure.components.filter((one) => !isFinitelyMany(one));
  const derivatives = spread.length > 0 ? [f] : [];
  if (spread.length > 0 && order > 0) {
    requireContinuity(measure, f, order);
    for (let d = 0; d < order; d++) derivatives.push(atField(FIELD, () => differentiate(derivatives[d])));
  }
  const weighted = (g: Expr): Weighted => new Weighted(spread, g, n, FIELD, refuseDegree);
  const parts = derivatives.map((g, d) => {
    // Of a derivative the square comes first, as its divergence is the one to explain.
    const plain = d === 0 ? weighted(g) : undefined;
    const square = ofDerivative(d, () => squareOf(spread, g));
    if (d > 0 && typeof square === 'string')
      refuse('infinite-norm', square.replace('the square', `the square of derivative ${d}`), FIELD);
    return { plain: plain ?? ofDerivative(d, () => weighted(g)), square };
  });
  return {
    measure,
    f,
    rows,
    unbounded: parts.map(({ square }) => square).find((square) => typeof square === 'string'),
    products(basis, count, rung) {
      const { bits } = rung.arithmetic;
      const all = productsOfRows(rows, order, basis, count, bits);
      parts.forEach(({ plain, square }, d) => {
        const moments = ofDerivative(d, () => integrals(plain, basis, count, rung));
        all[d].moments = all[d].moments.map((ofRows, k) => big.add(ofRows, moments[k], bits));
        if (typeof square !== 'string')
          all[d].square = big.add(all[d].square, integrals(square, basis, 1, rung)[0], bits);
      });
      return all;
    },
  };
}
