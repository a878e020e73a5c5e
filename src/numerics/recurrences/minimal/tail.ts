/**
 * The ratio y[k+1]/y[k] of the minimal solution at a large index, from its asymptotic series in h = 1/√k. As a start
 * value it makes backward recursion converge where the solutions separate slowly, or only by a power of k.
 *
 * With y[k+1]/y[k] = -a[k] (1 + u[k])/2, the recurrence reads u[k] u[k-1] + u[k] - u[k-1] = 1 - q[k]. The series of
 * 1 - q comes from interpolation far out, and that of u follows term by term. Nothing is taken on trust: each value is
 * put back into the recurrence, and credited with the bits to which it fits.
 *
 * @see Gautschi 1967, (3.10), on start values other than 0.
 */
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { type ComplexFloat, floats, gapBetween, scaled, sizeOf } from '../../arithmetic/complex-float';
import { announce, cost, spend } from '../../job';
import type { Outlook } from './outlook';
import { invariantAt, squareRoot } from './roots';
import { type ThreeTerm, vanishes } from './sequence';

export type Tail = (k: number) => { ratio: ComplexFloat; bits: number };

/** The nodes are multiples of this index. Going from there to k = 100 costs so many bits a term. */
const FAR = { index: 12 * 2 ** 36, bitsPerTerm: 24 };
/** A term gains about 2.5 bits at k = 1000. */
const TERMS = { perBit: 0.4, most: 240 };

const stepOf = (k: number, bits: number): BigFloat => big.div(big.ONE, big.sqrt(big.fromNumber(k), bits), bits);

/** The coefficients, from the constant up, of the polynomial through some points, by divided differences. */
function interpolate(nodes: BigFloat[], values: ComplexFloat[], bits: number): ComplexFloat[] {
  const c = floats(bits);
  const row = [...values];
  for (let order = 1; order < row.length; order++) {
    spend(cost(8 * (row.length - order), bits));
    for (let j = row.length - 1; j >= order; j--)
      row[j] = c.div(c.sub(row[j], row[j - 1]), c.lift(big.sub(nodes[j], nodes[j - order], bits)));
  }
  for (let order = row.length - 2; order >= 0; order--) {
    for (let j = order; j < row.length - 1; j++) row[j] = c.sub(row[j], c.scale(row[j + 1], nodes[order]));
  }
  return row;
}

/** The series of u / h^lead, from that of (1 - q) / h^(2 lead) and its own first term. `lead` is at most 2. */
function solve(given: ComplexFloat[], lead: number, first: ComplexFloat, bits: number): ComplexFloat[] {
  const c = floats(bits);
  const u: ComplexFloat[] = [];
  // What u[k-1] has beyond u[k], from (k - 1)^(-p/2) = h^p (1 - h^2)^(-p/2).
  const lag = [...given, c.zero, c.zero].map(() => c.zero);
  for (let j = 0; j < given.length; j++) {
    spend(cost(10 * given.length, bits));
    let rest = c.add(given[j], lag[j + lead] ?? c.zero);
    for (let i = 0; i < j; i++) rest = c.sub(rest, c.mul(u[i], i > 0 ? c.add(u[j - i], lag[j - i]) : lag[j]));
    const slope = c.sub(scaled(first, 1), c.fromNumber(lead === 2 ? 1 + j / 2 : 0));
    u.push(j === 0 ? first : c.div(rest, slope));
    for (let i = 1, term = u[j]; j + 2 * i < lag.length; i++) {
      term = c.div(c.mul(term, c.fromNumber((lead + j) / 2 + i - 1)), c.fromNumber(i));
      lag[j + 2 * i] = c.add(lag[j + 2 * i], term);
    }
  }
  return u;
}

/** Nothing if 1 - q does not begin with a whole power of k. */
export function asymptoticTail(problem: ThreeTerm, { probes, separation }: Outlook, goal: number): Tail | undefined {
  const far = probes.at(-1);
  if (!far?.gap || far.k < FAR.index || separation === 'irregular') return undefined;
  announce('Expanding the solution for large k');
  const terms = Math.min(TERMS.most, 8 + Math.ceil(TERMS.perBit * goal));
  const bits = goal + 160 + FAR.bitsPerTerm * terms;
  const c = floats(bits);
  const indices = Array.from({ length: terms }, (_, j) => FAR.index * (j + 1));
  const defects = indices.map((k) => c.sub(c.one, invariantAt(problem, k, bits) ?? c.zero));
  const lost = vanishes(defects[0]) || sizeOf(defects[0]) < -bits / 2;
  const power = lost ? 2 : Math.min(2, sizeOf(defects[0]) - sizeOf(defects[1]));
  const lead = Math.round(power);
  if (!(Math.abs(power - lead) < 0.01)) return undefined;

  const nodes = indices.map((k) => stepOf(k, bits));
  const reduced = defects.map((defect, j) => c.scale(defect, big.powInt(nodes[j], -2 * lead, bits)));
  const given = interpolate(nodes, reduced, bits);
  const root = squareRoot(lead === 2 ? c.add(given[0], c.fromNumber(1 / 4)) : given[0], bits);
  // Of two roots with one modulus, the last probe knows which is the smaller on the way.
  const agrees = lead === 2 || c.mul(root, c.conjugate(far.gap)).re.sign > 0;
  const first = c.sub(c.fromNumber(lead === 2 ? 1 / 2 : 0), agrees ? root : c.neg(root));
  const series = solve(given, lead, first, 2 * goal + 64);

  const short = floats(goal + 64);
  const ratioAt = (k: number): ComplexFloat => {
    const h = stepOf(k, goal + 64);
    const sum = series.reduceRight((total, term) => short.add(short.scale(total, h), term));
    const u = short.scale(sum, big.powInt(h, lead, goal + 64));
    return scaled(short.mul(problem.a.at(k, goal + 64), short.neg(short.add(short.one, u))), -1);
  };
  return (k) => {
    const ratios = [0, 1, 2].map((j) => ratioAt(k + j));
    const fits = [1, 2].map((j) => {
      const [a, b] = [problem.a, problem.b].map((sequence) => sequence.at(k + j, goal + 64));
      return sizeOf(b) - gapBetween(short.mul(ratios[j - 1], short.add(a, ratios[j])), short.neg(b));
    });
    // The misfits of about k steps add up.
    return { ratio: ratios[0], bits: Math.min(goal + 60, ...fits) - Math.log2(k) };
  };
}
