/** A Sobolev inner product: the sum over the orders d of the integral of p^(d) q^(d) against a measure of that order. */
import { type Arithmetic, bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import { BEST_GUARD, type Quantities, type Rung, TooFewBits, largest, rungAt } from '../../arithmetic/ladder';
import { atField, refuse } from '../../failure';
import { type Expr, ZERO } from '../../formula/expression';
import { compare, signOf } from '../../formula/values';
import { type Measure, type Recurrence, leading } from '../../measures/measure';
import { basisFor } from '../basis';
import { existence } from '../existence';
import { Orthogonalizer } from '../orthogonalizer';
import { columnSize, type Hessenberg, hessenberg, type Term } from './hessenberg';
import { fromMoments, gaussNodes, modifiedMoments, ownBasis, type Space } from './spaces';
import { type Expansion, expand, zerosOf } from './zeros';

export const SOBOLEV_METHODS = ['auto', 'discretization', 'moments'] as const;
export type SobolevMethod = (typeof SOBOLEV_METHODS)[number];

interface Part {
  order: number;
  source: Orthogonalizer;
  /** Its recurrence coefficients of each kind that matter: n - order, or all that a discrete measure has. */
  size: number;
}

export interface SobolevRun {
  matrix: Hessenberg;
  expansion: Expansion;
}

function partOf(measure: Measure, order: number, n: number, bits: number): Part {
  const wanted = n - order;
  const limit = existence(measure, 0, 2 * wanted, bits);
  const size = Math.min(wanted, Math.floor(limit.moments / 2));
  if (size < wanted && !measure.components.every(({ kind }) => kind === 'atoms')) {
    if (order === 0 || limit.moments === 0) limit.refuse();
    const moments = `${limit.moments} moment${limit.moments === 1 ? '' : 's'}`;
    refuse(
      'too-few-moments',
      `The measure of order ${order} has only ${moments}, so n can be at most ${size + order}.`,
      'n',
    );
  }
  return { order, size, source: new Orthogonalizer(measure, size) };
}

/** The point about which a measure is evidently symmetric. */
function centreOf({ source }: Part): Expr | undefined {
  if (source.symmetric) return ZERO;
  const weight = source.measure.known?.classical;
  return weight && weight.family !== 'laguerre' && compare(weight.alpha, weight.beta) === 0 ? weight.centre : undefined;
}

/** The bits between the heaviest and the lightest ingredient. What is that much smaller must not be rounded away. */
function spreadOf(parts: Part[], recurrences: Recurrence[]): number {
  const range = (sizes: number[]): number => (sizes.length > 0 ? Math.max(...sizes) - Math.min(...sizes) : 0);
  const squares = recurrences.flatMap(({ beta }) => beta.slice(1).map(big.log2Of));
  const width = squares.length > 0 ? Math.max(...squares) : 0;
  const masses = recurrences.map(({ beta }, m) => big.log2Of(beta[0]) - parts[m].order * width);
  return Math.ceil(range(masses) + range(squares));
}

export class InnerProduct {
  private readonly parts: Part[];
  /** That of the last run. */
  last!: SobolevRun;

  /**
   * @param measures By order; one that is zero is absent. Those of order n and above see nothing of degree below n.
   * @param shown The bits of the result that will be given out.
   */
  constructor(
    measures: (Measure | undefined)[],
    private readonly n: number,
    private readonly method: SobolevMethod,
    private readonly shown: number,
  ) {
    this.parts = measures
      .slice(0, n)
      .flatMap((measure, order) => (measure ? [partOf(measure, order, n, shown + BEST_GUARD)] : []));
  }

  /** The zeros as `zeros`, real and imaginary parts in turn, and H[i][k] as `i,k`. */
  run(rung: Rung): Quantities {
    const { n, parts } = this;
    const pinned = rung.role === 'pinned';
    // Only the Sobolev algorithm is pinned: its input is right to the last bit.
    const free = pinned ? rungAt(rung.goal, 'best') : rung;
    const given = parts.map(({ source, size }) =>
      atField(source.measure.field, () => source.recurrence({ n: size, nextBeta: n === 1 }, free)),
    );
    const spread = spreadOf(parts, given);
    if (!Number.isFinite(spread))
      throw new TooFewBits(() => refuse('breakdown', 'The recurrence of a measure cannot be computed.', 'measures'));
    const bits = free.arithmetic.bits + spread;
    const a: Arithmetic<unknown> = pinned ? rung.arithmetic : bigFloats(bits);
    const recurrences = given.map((recurrence, m) => leading(recurrence, 2 * parts[m].size));
    const terms = this.spaces(a, recurrences, bits).map((space, m): Term<unknown> => ({ ...parts[m], space }));

    const centres = parts.map(centreOf);
    const symmetric = centres.every((centre) => centre && compare(centre, centres[0]!) === 0);
    const isZero = (i: number, k: number): boolean =>
      (symmetric && (i + k) % 2 === 0 && (i < k || signOf(centres[0]!) === 0)) || (parts.length === 1 && i < k - 1);
    // From moments, a square that should vanish is a rounding error itself, and not the square of one.
    const noise = pinned ? Infinity : (this.method === 'moments' ? bits / 2 : bits) - 24 - spread / 2;
    const matrix = hessenberg(a, terms, n, isZero, noise);
    const expansion = expand(matrix, bits);
    this.last = { matrix, expansion };

    const zeros = zerosOf(matrix, expansion, this.shown).flatMap(({ re, im }) => [re, im]);
    const width = n === 1 ? largest(given[0].beta.slice(1)) / 2 : matrix.norms[1] - matrix.norms[0];
    const quantities: Quantities = {
      zeros: { values: zeros, scale: Math.max(largest(zeros), n === 1 ? width : -Infinity) },
    };
    matrix.columns.forEach((column, k) => {
      const size = Math.max(columnSize(matrix, k), k === 0 ? matrix.norms[0] + width : -Infinity);
      column.forEach((entry, i) => {
        const terms = { size: size - matrix.norms[i], depth: spread };
        if (!isZero(i, k)) quantities[`${i},${k}`] = { values: [entry], terms };
      });
    });
    return quantities;
  }

  private spaces<T>(a: Arithmetic<T>, recurrences: Recurrence[], bits: number): Space<T>[] {
    if (this.method === 'auto') return recurrences.map((recurrence) => ownBasis(a, recurrence));
    if (this.method === 'discretization') return recurrences.map((recurrence) => gaussNodes(a, recurrence, bits));
    const count = 2 * this.n + 1;
    // The classical polynomials on the range of the first measure that is more than a point; else the powers of t.
    const wide = this.parts.findIndex(({ size }) => size > 1);
    const none = new Array<big.BigFloat>(count).fill(big.ZERO);
    const basis =
      wide < 0
        ? { alpha: none, beta: none }
        : basisFor(this.parts[wide].source.measure, recurrences[wide])(count, bits);
    return recurrences.map((recurrence, m) =>
      fromMoments(a, modifiedMoments(recurrence, basis, 2 * (this.n - this.parts[m].order), bits), basis),
    );
  }
}
