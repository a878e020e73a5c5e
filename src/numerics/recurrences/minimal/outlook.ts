/**
 * What the coefficients say before any recursion is run: whether a minimal solution exists, and the index beyond which
 * the solutions keep their roles. They are probed at about 60 indices, out to 10^13.
 *
 * Two start indices that agree cannot tell this. A solution may be the smaller one for hundreds of steps and the larger
 * one in the end, and backward recursion from within that stretch converges quickly, to the wrong solution.
 *
 * @see Gautschi 1967, section 2, for the theorems of Poincaré, Perron and Kreuser; section 10 for such a recurrence.
 */
import * as big from '../../arithmetic/bigfloat';
import { type ComplexFloat, floats, sizeOf, toNear } from '../../arithmetic/complex-float';
import { unlessRefused } from '../../attempt';
import { type Expr, difference, varyingParts } from '../../formula/expression';
import { announce, spentSoFar } from '../../job';
import { halfGap, invariantAt, separationRate } from './roots';
import { Sequence, type ThreeTerm, vanishes } from './sequence';

/** How the minimal solution falls behind the others, far out. */
export type Separation = 'geometric' | 'subgeometric' | 'power' | 'logarithmic' | 'irregular';

export interface Probe {
  k: number;
  /** Bits of separation in one step. */
  rate: number;
  /** s of `roots.ts`; absent where a[k] a[k-1] = 0. */
  gap?: ComplexFloat;
}

export interface Outlook {
  separation: Separation | 'none';
  /** The last index at which the solutions may change roles, or a formula changes its form. */
  turn: number;
  /** An index at which b is zero. The minimal solution is zero from there on, whatever comes later. */
  end?: number;
  /** The terms of the normalizing sum grow without end. */
  diverges: boolean;
  probes: Probe[];
}

/** k^2 (1 - q) must keep 60 bits at the farthest probe. */
const BITS = 160;
/** Probes are multiples of this, so that coefficients with a short period look smooth along them. */
const PERIOD = 12;
/** They are √2 apart as far as a recursion could go, and 2 apart beyond. */
const INDICES = [
  ...[2, 3, 4, 6, 8],
  ...Array.from({ length: 37 }, (_, j) => PERIOD * Math.round(2 ** (j / 2))).slice(1),
  ...Array.from({ length: 22 }, (_, j) => PERIOD * 2 ** (19 + j)),
];
/** Work, in microseconds, after which costly formulas are probed no farther. */
const PATIENCE = 2e6;
/** The verdict needs probes at least this far out, and looks back over so many. */
const FAR = { index: 1e6, probes: 4 };
/** Where the roots change places the rate falls to 0, and so two probes later it is more than this times as high. */
const DEEP_DIP = 1.3;
/** A kink is only a suspicion, and is followed as far as that is cheap. */
const KINK = { change: 1, farthest: 20_000 };
/** Something that happens more often than this goes on for ever, and marks no place. */
const MOST_EVENTS = 6;

/**
 * `look` at each probe where it gives something, while that is cheap. Where a formula has no value, the recursion
 * reports that, if it gets so far.
 */
function along<T>(look: (k: number) => T | undefined): { k: number; value: T }[] {
  const before = spentSoFar();
  return INDICES.flatMap((k) => {
    const value = spentSoFar() - before < PATIENCE ? unlessRefused(() => look(k)) : undefined;
    return value === undefined ? [] : [{ k, value }];
  });
}

const lastOf = (events: number[]): number => (events.length > MOST_EVENTS ? 0 : (events.at(-1) ?? 0));

const lastChange = <T>(row: { k: number; value: T }[]): number =>
  lastOf(row.flatMap(({ k, value }, j) => (j > 0 && value !== row[j - 1].value ? [k] : [])));

function lastDip(probes: Probe[]): number {
  const rates = probes.map(({ rate }) => rate);
  const isDip = (j: number): boolean =>
    rates[j] <= rates[j - 1] && rates[j] < rates[j + 1] && DEEP_DIP * rates[j] < Math.max(...rates.slice(j, j + 3));
  return lastOf(probes.flatMap((_, j) => (isDip(j) ? [probes[j + 1].k] : [])));
}

/** The last index at which a comparison, `abs`, `min` or `max` takes another branch, within a factor of 2. */
function lastSwitch({ formula, field }: Sequence): number {
  const tests = [...varyingParts(formula)].flatMap((part): Expr[] => {
    const name = part.kind === 'call' ? part.name : part.kind;
    if (['cases', 'abs', 'sign'].includes(name)) return [part.args[0]];
    return name === 'min' || name === 'max' ? [difference(part.args[0], part.args[1])] : [];
  });
  const changes = tests.map((test) => new Sequence(test, field)).map((test) => along((k) => test.at(k, 8).re.sign));
  return Math.max(0, ...changes.map(lastChange));
}

/** The last index at which |b| changes from one power of k to another abruptly. Roots may cross there between probes. */
function lastKink({ b }: ThreeTerm): number {
  const row = along((k) => (k >= PERIOD && k <= KINK.farthest ? sizeOf(b.at(k, BITS)) : undefined));
  const slope = (j: number): number => (row[j].value - row[j - 1].value) / Math.log2(row[j].k / row[j - 1].k);
  return lastOf(row.flatMap(({ k }, j) => (j > 1 && Math.abs(slope(j) - slope(j - 1)) > KINK.change ? [k] : [])));
}

/** The first zero of b among the first indices, or at the bottom of a dip of |b|. */
function firstZero({ b }: ThreeTerm): number | undefined {
  const size = (k: number): number => unlessRefused(() => sizeOf(b.at(k, BITS))) ?? Infinity;
  for (let k = 1; k <= 2 * PERIOD; k++) if (size(k) === -Infinity) return k;
  const row = along((k) => b.at(k, BITS));
  const sizes = row.map(({ value }) => sizeOf(value));
  let searches = 0;
  for (let j = 1; j + 1 < row.length && searches < MOST_EVENTS; j++) {
    const sign = row[j].value.re.sign;
    const crosses = sign !== row[j + 1].value.re.sign;
    if (!crosses && !(sizes[j] < Math.min(sizes[j - 1], sizes[j + 1]))) continue;
    searches++;
    const isBefore = (k: number): boolean =>
      crosses ? unlessRefused(() => b.at(k, BITS).re.sign) === sign : size(k + 1) < size(k);
    let [low, high] = [row[crosses ? j : j - 1].k, row[j + 1].k];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      [low, high] = isBefore(middle) ? [middle, high] : [low, middle];
    }
    const zero = [low, high].find((k) => size(k) === -Infinity);
    if (zero) return zero;
  }
  return undefined;
}

/** Whether q varies as a power of k would, over a whole period from k. */
function isSmooth(problem: ThreeTerm, k: number): boolean {
  const c = floats(BITS);
  const row = Array.from({ length: PERIOD + 2 }, (_, j) => invariantAt(problem, k + j, BITS));
  if (!row.every((q) => q !== undefined)) return row.every((q) => q === undefined);
  const bend = (j: number): ComplexFloat => c.sub(c.sub(row[j + 2], row[j + 1]), c.sub(row[j + 1], row[j]));
  return row.slice(2).every((q, j) => sizeOf(bend(j)) < sizeOf(q) - 1.5 * Math.log2(k));
}

/** trace^2 / (4 det) of the matrix that takes one period's steps from k. From 0 to 1, its eigenvalues have one modulus. */
function periodInvariant({ a, b }: ThreeTerm, k: number): { re: number; im: number } {
  const c = floats(BITS);
  let [u, v, determinant] = [[c.one, c.zero], [c.zero, c.one], c.fromNumber(4)];
  for (let j = k; j < k + PERIOD; j++) {
    const [aj, bj] = [a.at(j, BITS), b.at(j, BITS)];
    [u, v] = [u, v].map(([last, now]) => [now, c.neg(c.add(c.mul(aj, now), c.mul(bj, last)))]);
    determinant = c.mul(determinant, bj);
  }
  const trace = c.add(u[0], v[1]);
  return toNear(c.div(c.mul(trace, trace), determinant));
}

function oscillatesPeriodically(problem: ThreeTerm, k: number): boolean {
  const row = [0, 1, 7].map((periods) => periodInvariant(problem, k + PERIOD * periods));
  return row.every(({ re, im }) => Math.abs(im) < 1e-30 && re >= 0 && re < 0.9999 && Math.abs(re - row[0].re) < 1e-5);
}

/** The solutions separate without bound just if the sum of the rates diverges. */
function separationOf(problem: ThreeTerm, probes: Probe[]): Outlook['separation'] {
  const [earlier, last] = [probes.at(-1 - FAR.probes), probes.at(-1)];
  if (!earlier || !last || last.k < FAR.index) return 'irregular';
  if (!unlessRefused(() => isSmooth(problem, last.k))) {
    if (probes.slice(-FAR.probes).every(({ rate }) => rate > 64)) return 'geometric';
    return unlessRefused(() => oscillatesPeriodically(problem, last.k)) ? 'none' : 'irregular';
  }
  // A double root whose two exponents are equal as well: the solutions differ by a factor log k.
  if (last.gap && sizeOf(last.gap) < -1.4 * Math.log2(last.k)) return 'logarithmic';
  const power = Math.log(last.rate / earlier.rate) / Math.log(last.k / earlier.k);
  if (!(power > -1.01)) return 'none';
  return power > -0.01 ? 'geometric' : power > -0.99 ? 'subgeometric' : 'power';
}

/** At each probe, whether the terms of the normalizing sum grow geometrically. */
function growth(problem: ThreeTerm, weights: Sequence, probes: Probe[]): { k: number; value: boolean }[] {
  const c = floats(64);
  return along((k) => {
    const gap = probes.find((probe) => probe.k === k)?.gap;
    if (!gap || k < PERIOD) return undefined;
    // The smaller root is -a (1 - s)/2 = -2b / (a (1 + s)).
    const root = 1 + sizeOf(problem.b.at(k, BITS)) - sizeOf(c.mul(problem.a.at(k, BITS), c.add(c.one, gap)));
    const [from, to] = [k, k + PERIOD].map((j) => weights.at(j, 8));
    return !vanishes(from) && root + sizeOf(c.div(to, from)) / PERIOD > 1e-3 + 16 / k;
  });
}

export function outlookOf(problem: ThreeTerm): Outlook {
  announce('Reading the coefficients');
  const { a, b, weights } = problem;
  const end = firstZero(problem);
  const probes = along((k): Probe | undefined => {
    if (k >= (end ?? Infinity)) return undefined;
    const q = invariantAt(problem, k, BITS);
    if (q && !big.isFinite(q.re)) return undefined;
    const gap = q && halfGap(q, k, BITS);
    return { k, gap, rate: q && gap ? separationRate(q, gap) : 0 };
  }).map(({ value }) => value);
  const separation = end ? 'irregular' : separationOf(problem, probes);
  const grows = weights && separation !== 'irregular' ? growth(problem, weights, probes) : [];
  const turns = [a, b, ...(weights ? [weights] : [])].map(lastSwitch);
  // A formula that has no value far out must not be taken for one that goes on in the same way.
  const reachesFar = (grows.at(-1)?.k ?? 0) >= FAR.index;
  return {
    separation,
    turn: Math.min(end ?? Infinity, Math.max(lastDip(probes), lastKink(problem), lastChange(grows), ...turns)),
    end,
    diverges: reachesFar && grows.slice(-2 * FAR.probes).every(({ value }) => value),
    probes,
  };
}

/** The steps beyond `from` in which the solutions draw apart by so many bits, roughly; Infinity if they never do. */
export function stepsToGain({ probes }: Outlook, from: number, bits: number): number {
  let [k, missing] = [from, bits];
  for (const [j, probe] of probes.entries()) {
    if (probe.k <= k) continue;
    const rate = (probe.rate + (probes[j - 1] ?? probe).rate) / 2;
    if (rate * (probe.k - k) >= missing) return Math.ceil(k - from + missing / rate);
    [k, missing] = [probe.k, missing - rate * (probe.k - k)];
  }
  return Infinity;
}
