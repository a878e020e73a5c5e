/**
 * The Gauss rule of a recurrence, at any precision.
 *
 * Eigenvalues in doubles start Rayleigh quotient iteration on the Jacobi matrix. Each eigenvector is built by the
 * recurrence from both ends towards its largest component, which is the stable direction (Fernando 1997; Parlett and
 * Dhillon 1997). Its first component is then a product of accurate ratios, so even the tiniest weight is relatively
 * accurate, which Golub and Welsch's rotations do not give. Costs about 8 n^2 operations for each doubling of the bits.
 */
import { type Arithmetic, bigFloats, doubles } from '../arithmetic/arithmetic';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { TooFewBits, largest } from '../arithmetic/ladder';
import { refuse } from '../failure';
import { announce, cost, reserve, spend } from '../job';
import type { Discrete, Recurrence } from '../measures/measure';
import { pivots, separate, tridiagonalEigenvalues } from './eigenvalues';
import { newtonStep } from './polish';
import { positiveEquivalent } from './sturm';

/** Eigenvalues in doubles that are nearer than this, against the largest, are too rough a start. */
const CLUSTER_GAP = 2 ** -36;
const MOST_STEPS = 40;

interface Start {
  x: BigFloat;
  /** The row where the eigenvector is about largest. */
  twist: number;
}

const breakDown = (why: string): never => {
  throw new TooFewBits(() => refuse('breakdown', `The computation broke down at this precision: ${why}.`));
};

/** The row at which the pivots from both ends leave the least residual. */
function twistOf<T>(a: Arithmetic<T>, alpha: T[], beta: T[], tiny: T, size: (x: T) => number): (t: T) => number {
  const n = alpha.length;
  const [upAlpha, upBeta] = [alpha.toReversed(), [beta[0], ...beta.slice(1).reverse()]];
  return (t) => {
    const [down, up] = [pivots(a, alpha, beta, t, tiny), pivots(a, upAlpha, upBeta, t, tiny)];
    let [twist, least] = [0, Infinity];
    for (let k = 0; k < n; k++) {
      const residual = size(k === 0 ? up[n - 1] : a.sub(up[n - 1 - k], a.div(beta[k], down[k - 1])));
      if (residual < least) [twist, least] = [k, residual];
    }
    return twist;
  };
}

/** The matrix in doubles, moved to its centre and scaled to about 1, so that nothing is lost to a shift or a unit. */
function inDoubles({ alpha, beta }: Recurrence): {
  diagonal: number[];
  couplings: number[];
  centre: BigFloat;
  size: number;
} {
  const centre = alpha[0];
  const moved = alpha.map((x) => big.sub(x, centre, 64));
  const size = Math.max(-(2 ** 40), Math.ceil(Math.max(largest(moved), largest(beta.slice(1)) / 2)));
  const diagonal = moved.map((x) => big.toNumber(big.scale(x, -size)));
  return {
    diagonal,
    couplings: beta.map((x, k) => (k === 0 ? 0 : big.toNumber(big.scale(x, -2 * size)))),
    centre,
    size,
  };
}

function refuseComplexNodes(): never {
  const message =
    'This rule does not exist: the measure changes sign, and some nodes are not real. Another n may do, or an even order for a pole in a gap.';
  refuse('complex-nodes', message, 'n');
}

/**
 * The zeros, ascending, to about the accuracy of doubles, or if `polished` mostly to that of pairs. Each is also good
 * against the gap to its neighbours.
 */
export function roughZeros(recurrence: Recurrence, bits: number, polished = false): Start[] {
  const { alpha, beta } = recurrence;
  const { diagonal, couplings, centre, size } = inDoubles(recurrence);
  const slowTwist = twistOf(bigFloats(bits), alpha, beta, big.scale(big.ONE, size - 5 * bits), big.log2Of);
  if (beta.some((x, k) => k > 0 && x.sign < 0)) {
    const positive = positiveEquivalent(recurrence, bits) ?? breakDown('two nodes ran together');
    if (positive === 'complex') throw new TooFewBits(refuseComplexNodes, true);
    return roughZeros(positive, bits).map(({ x }) => ({ x, twist: slowTwist(x) }));
  }

  const beside = Float64Array.from(couplings, (_, k) => Math.sqrt(couplings[k + 1] ?? 0));
  const values = tridiagonalEigenvalues(Float64Array.from(diagonal), beside);
  const place = (value: number): BigFloat => big.add(centre, big.scale(big.fromNumber(value), size), bits + 64);
  const quickTwist = twistOf(doubles, diagonal, couplings, 1e-150, Math.abs);
  const stepFrom = polished ? newtonStep(recurrence, centre, size) : (): number => 0;
  const improved = (value: number): BigFloat =>
    big.add(place(value), big.scale(big.fromNumber(stepFrom(value)), size), bits + 64);
  const starts: Start[] = [];
  for (let first = 0, last = 0; first < values.length; first = ++last) {
    while (values[last + 1] - values[last] < CLUSTER_GAP) last++;
    if (last === first) starts.push({ x: improved(values[first]), twist: quickTwist(values[first]) });
    else {
      const [low, high] = [place(values[first] - CLUSTER_GAP / 2), place(values[last] + CLUSTER_GAP / 2)];
      for (const x of separate(recurrence, low, high, first, last - first + 1, bits))
        starts.push({ x, twist: slowTwist(x) });
    }
  }
  return starts;
}

/** One direction of the recurrence: z[k+1] = ((t - diagonal[k]) z[k] - behind[k] z[k-1]) inverseAhead[k]. */
interface Track<T> {
  diagonal: T[];
  behind: T[];
  inverseAhead: T[];
  /** Where the squares count negatively, as they do for a measure that changes sign. */
  negative: boolean[];
}

/** From z[0] = 1 to row `end`: 1/z[end], and relative to z[end] the last coupling and the squares before it. */
function march<T>(a: Arithmetic<T>, track: Track<T>, t: T, end: number): { first: T; coupling: T; squares: T } {
  const { diagonal, behind, inverseAhead, negative } = track;
  let [value, last, squares] = [a.one, a.zero, a.zero];
  for (let k = 0; k < end; k++) {
    const square = a.mul(value, value);
    squares = negative[k] ? a.sub(squares, square) : a.add(squares, square);
    const next = a.mul(a.sub(a.mul(a.sub(t, diagonal[k]), value), a.mul(behind[k], last)), inverseAhead[k]);
    last = value;
    value = next;
  }
  const first = a.div(a.one, value);
  return { first, coupling: a.mul(a.mul(behind[end], last), first), squares: a.mul(a.mul(squares, first), first) };
}

function tracks<T>(a: Arithmetic<T>, { alpha, beta }: Recurrence): [down: Track<T>, up: Track<T>] {
  const above = beta.slice(1).map((x) => a.sqrt(a.from(big.abs(x))));
  const below = above.map((x, k) => (beta[k + 1].sign < 0 ? a.neg(x) : x));
  const diagonal = alpha.map((x) => a.from(x));
  const negative = [false];
  for (let k = 1; k < beta.length; k++) negative.push(negative[k - 1] !== beta[k].sign < 0);
  const inverses = (values: T[]): T[] => values.map((x) => a.div(a.one, x));
  return [
    { diagonal, behind: [a.zero, ...below], inverseAhead: inverses(above), negative },
    {
      diagonal: diagonal.toReversed(),
      behind: [a.zero, ...above.toReversed()],
      inverseAhead: inverses(below.toReversed()),
      negative: negative.toReversed(),
    },
  ];
}

/** The nodes, ascending, and their weights. Uses as many betas as there are alphas. */
export function gaussRule<T>(a: Arithmetic<T>, { alpha, beta: allBetas }: Recurrence): Discrete {
  const n = alpha.length;
  const beta = allBetas.slice(0, n);
  if ([...alpha, ...beta].some((x) => !big.isFinite(x)) || beta.includes(big.ZERO))
    breakDown('a beta is zero or not finite');
  const symmetric = alpha.every(big.isZero);
  reserve(cost((symmetric ? 4 : 8) * n * n * Math.log2(a.bits / 24), a.bits));
  const starts = roughZeros({ alpha, beta }, Math.max(a.bits, 64), a.bits > 64);
  const [down, up] = tracks(a, { alpha, beta });
  const mass = a.from(beta[0]);

  const points: BigFloat[] = [];
  const masses: BigFloat[] = [];
  for (let j = symmetric ? n >> 1 : 0; j < n; j++) {
    announce(`Refining ${n} nodes`, symmetric ? (2 * j) / n - 1 : j / n);
    const { x, twist } = starts[j];
    const gap = Math.min(
      ...[starts[j - 1], starts[j + 1]].map((other) => (other ? big.magnitude(big.sub(other.x, x, 8)) : Infinity)),
    );
    const central = symmetric && 2 * j + 1 === n;
    let t = central ? a.zero : a.from(x);
    for (let step = 0, lastChange = Infinity; ; step++) {
      spend(cost(8 * n, a.bits));
      const [top, bottom] = [march(a, down, t, twist), march(a, up, t, n - 1 - twist)];
      const own = down.negative[twist] ? a.neg(a.one) : a.one;
      const norm = a.add(a.add(top.squares, bottom.squares), own);
      const residual = a.add(a.add(top.coupling, bottom.coupling), a.sub(down.diagonal[twist], t));
      const correction = central ? a.zero : a.div(a.mul(own, residual), norm);
      t = a.add(t, correction);
      // The weight is from before the correction, and errs by its ratio to the gap.
      const change = big.magnitude(a.toBig(correction));
      if (change <= gap - a.bits + 16 + Math.log2(n) || change >= lastChange - 1 || step === MOST_STEPS) {
        [points[j], masses[j]] = [a.toBig(t), a.toBig(a.div(a.mul(mass, a.mul(top.first, top.first)), norm))];
        break;
      }
      lastChange = change;
    }
    if (!(big.magnitude(big.sub(points[j], x, 8)) < gap - 1) || !big.isFinite(masses[j]))
      breakDown('two nodes ran together');
    if (symmetric && !central) [points[n - 1 - j], masses[n - 1 - j]] = [big.neg(points[j]), masses[j]];
  }
  return { points, masses };
}
