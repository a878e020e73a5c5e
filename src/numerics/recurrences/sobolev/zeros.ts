/** The Sobolev polynomials written out, and the zeros of the last: the eigenvalues of the Hessenberg matrix. */
import { EigenvalueDecomposition } from 'ml-matrix';
import { bigFloats } from '../../arithmetic/arithmetic';
import * as big from '../../arithmetic/bigfloat';
import type { BigFloat } from '../../arithmetic/bigfloat';
import { type ComplexFloat, floats, fromNear, gapBetween, scaled, sizeOf } from '../../arithmetic/complex-float';
import { announce, cost, spend } from '../../job';
import { improveRoots, startingPoints } from '../../poles/aberth';
import type { Hessenberg } from './hessenberg';

export interface Expansion {
  /** The mean of the zeros of p[n]. */
  centre: BigFloat;
  /** Those of p[0..n], in powers of t - centre from the constant up. */
  coefficients: BigFloat[][];
  /** The bits that they are held to. */
  bits: number;
}

/** Powers cancel by up to 1.3 bits a degree on an interval, and by 2 on a half line. */
const BITS_PER_DEGREE = 2.5;
/** First guesses are moved off the real line by this share of the matrix, or they could never leave it. */
const NUDGE = 2 ** -40;

export function expand({ columns }: Hessenberg, wanted: number): Expansion {
  const n = columns.length;
  const bits = wanted + 16 + Math.ceil(BITS_PER_DEGREE * n);
  const a = bigFloats(bits);
  const trace = columns.reduce((total, column, k) => a.add(total, column[k]), big.ZERO);
  const centre = a.div(trace, a.fromNumber(n));
  const coefficients = [[big.ONE]];
  columns.forEach((column, k) => {
    spend(cost(k * k, bits));
    const next = [big.ZERO, ...coefficients[k]];
    column.forEach((entry, i) => {
      const factor = i === k ? a.sub(entry, centre) : entry;
      if (factor !== big.ZERO) coefficients[i].forEach((x, j) => (next[j] = a.sub(next[j], a.mul(factor, x))));
    });
    coefficients.push(next);
  });
  return { centre, coefficients, bits };
}

/** The eigenvalues of H - centre in doubles, in the orthonormal basis, where the matrix is nearest to normal. */
function firstGuesses({ columns, norms }: Hessenberg, centre: BigFloat): ComplexFloat[] {
  const entries = columns.map((column, k) =>
    norms.map((norm, i) => {
      const entry = i === k ? big.sub(column[k], centre, 53) : (column[i] ?? (i === k + 1 ? big.ONE : big.ZERO));
      return big.scale(entry, Math.round(norm) - Math.round(norms[k]));
    }),
  );
  const size = entries.flat().reduce((most, x) => Math.max(most, big.magnitude(x)), -Infinity);
  if (!Number.isFinite(size)) return [];
  spend(0.05 * norms.length ** 3);
  const matrix = norms.map((_, i) => entries.map((column) => big.toNumber(big.scale(column[i], -size))));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
  return realEigenvalues.map((re, j) =>
    scaled(fromNear({ re: re + NUDGE * Math.cos(j + 1), im: imaginaryEigenvalues[j] + NUDGE * Math.sin(j + 1) }), size),
  );
}

/** A zero that is its own nearest mirror image is real. The others become exact conjugate pairs. */
function mirrored(roots: ComplexFloat[]): ComplexFloat[] {
  const open = [...roots];
  const zeros: ComplexFloat[] = [];
  for (let z = open.pop(); z; z = open.pop()) {
    const image = { re: z.re, im: big.neg(z.im) };
    const gaps = open.map((other) => gapBetween(other, image));
    const nearest = Math.min(...gaps);
    if (nearest < gapBetween(z, image)) {
      open.splice(gaps.indexOf(nearest), 1);
      zeros.push(z, image);
    } else zeros.push({ re: z.re, im: big.ZERO });
  }
  return zeros;
}

/** By real part, then by imaginary part. Real parts within 2^tie of each other are made equal. */
function ordered(zeros: ComplexFloat[], tie: number): ComplexFloat[] {
  const sorted = zeros.toSorted((z, w) => big.compare(z.re, w.re));
  for (let j = 1; j < sorted.length; j++) {
    const { re } = sorted[j - 1];
    if (big.magnitude(big.sub(sorted[j].re, re, 8)) < tie) sorted[j] = { re, im: sorted[j].im };
  }
  return sorted.sort((z, w) => big.compare(z.re, w.re) || big.compare(z.im, w.im));
}

/**
 * Aberth's iteration on the polynomial written out, from the eigenvalues in doubles. It finds the zeros of the matrix as
 * it is given; how far they move with its errors, as multiple zeros do, is for two runs to show.
 *
 * @param shown The bits to which the zeros will be given out.
 */
export function zerosOf(matrix: Hessenberg, { centre, coefficients, bits }: Expansion, shown: number): ComplexFloat[] {
  announce('Finding the zeros');
  const c = floats(bits);
  const all = coefficients[coefficients.length - 1].map((x) => c.lift(x));
  const atCentre = all.findIndex(({ re }) => re !== big.ZERO);
  const rest = all.slice(atCentre);
  let roots: ComplexFloat[] = [];
  if (rest.length > 1) {
    const guesses = firstGuesses(matrix, centre).sort((z, w) => sizeOf(z) - sizeOf(w));
    const usable = guesses.length > 0 && guesses.every((z) => Number.isFinite(sizeOf(z)));
    const start = usable ? guesses.slice(atCentre) : startingPoints(rest);
    roots = mirrored(improveRoots(rest, start, bigFloats(bits)).map((disc) => disc.centre));
  }
  const tie = Math.max(...roots.map(sizeOf)) - shown - 4;
  const offsets = ordered([...roots, ...new Array<ComplexFloat>(atCentre).fill(c.zero)], tie);
  return offsets.map((z) => c.add(z, c.lift(centre)));
}

/** p[degree] at t. */
export function valueAt({ centre, coefficients, bits }: Expansion, degree: number, t: number): BigFloat {
  const x = big.sub(big.fromNumber(t), centre, bits);
  spend(cost(2 * degree, bits));
  return coefficients[degree].reduceRight((total, term) => big.add(big.mul(total, x, bits), term, bits));
}
