/** The poles and other singular points of a formula nearest to a range. `docs/finding-poles.md` has the method. */
import * as big from '../arithmetic/bigfloat';
import { gapBetween, sizeOf } from '../arithmetic/complex-float';
import { unlessRefused } from '../attempt';
import { refuse } from '../failure';
import { evaluate, isDefined } from '../formula/evaluate';
import * as ex from '../formula/expression';
import type { Expr } from '../formula/expression';
import { Numbering, hasRealConstants } from '../formula/symmetry';
import { announce, spend } from '../job';
import { type Candidate, classify } from './classify';
import { Inquiry, SHARE } from './inquiry';
import { type Piece, hasKink, piecesOf } from './pieces';
import { type Place, Range, byNearness, conjugateOf } from './range';
import type { Root } from './search';
import { type Omission, Solver } from './solver';
import { type Kind, type Suspicion, sourcesOf } from './sources';

export interface Singular extends Place {
  suspicions: Suspicion[];
  kind: 'pole' | Kind;
  /** 0 unless it is a pole. */
  order: number;
  /** The right bits, where the place cannot be had to any precision. */
  bits?: number;
  /** Its order takes on trust that a function without values there is neither zero nor infinite. */
  assumed?: boolean;
  /** It is not real, and its conjugate is not a singular point of the same kind and order. */
  unpaired?: boolean;
}

export interface Singularities {
  poles: Singular[];
  others: Singular[];
  /** Why a nearer pole may have been missed, as clauses. */
  doubts: string[];
}

/** Rows are taken this many times wider in turn, while too many of their members cancel or come from too far. */
const WIDENINGS = [1, 4, 16];
/** How many candidates on either side are looked at for the nearest: doubles may misorder those of a cluster. */
const NEIGHBOURS = 4;

/** Arbitrary places along the range at which the formula is tried, and the bits after which a zero is believed. */
const TRIAL_SHARES = ['0.4142135', '0.9817', '0.0173'];
const TRIAL_BITS = 2000;

const CROWDING = 'singular points go on coming nearer beyond those that were examined';
const CANCELLING = 'the nearer members of an endless row cancel, and the farther ones were not examined';

/** What was left out of the candidates. */
interface LeftOut {
  /** The last members of rows that go on. */
  lasts: Place[];
  omissions: Omission[];
}

interface Collected {
  /** Nearest first, each point once. Those of a symmetric formula are in the upper half-plane. */
  candidates: Candidate[];
  symmetric: boolean;
  /** For the sources of poles, and for those of other singular points. */
  polar: LeftOut;
  other: LeftOut;
}

function collect({ f, range, owns }: Piece, width: number, inquiry: Inquiry): Collected {
  const all: Candidate[] = [];
  const symmetric = hasRealConstants(f);
  const [polar, other] = [0, 1].map((): LeftOut => ({ lasts: [], omissions: [] }));
  const numbering = new Numbering();
  const solved = new Map<string, { places: (Place & Root)[]; omissions: Omission[] }>();
  for (const { argument, row, suspicion } of sourcesOf(f)) {
    if (inquiry.mustStop()) break;
    spend(argument.size);
    const key = JSON.stringify([argument, row.at, row.step ?? argument].map((x) => numbering.of(x)));
    let solution = solved.get(key);
    if (!solution) {
      const solver = new Solver(inquiry, range, width);
      const places = unlessRefused(() =>
        solver.solveRow(argument, row).flatMap((root) => {
          const place = inquiry.mustStop(SHARE.placing) ? undefined : range.place(root.at);
          if (!place || !owns(place)) return [];
          return { ...root, ...(symmetric && place.z.im.sign < 0 ? conjugateOf(place) : place) };
        }),
      );
      if (!places) inquiry.doubts.add('the zeros of a part of the formula could not be computed');
      solved.set(key, (solution = { places: places ?? [], omissions: solver.omissions }));
    }
    for (const place of solution.places) all.push({ ...place, suspicions: suspicion ? [suspicion] : [] });
    const leftOut = suspicion ? other : polar;
    leftOut.lasts.push(...solution.places.filter(({ last }) => last));
    leftOut.omissions.push(...solution.omissions);
  }
  const candidates: Candidate[] = [];
  for (const candidate of all.sort(byNearness)) {
    const previous = candidates.at(-1);
    if (previous && byNearness(previous, candidate) === 0) previous.suspicions.push(...candidate.suspicions);
    else candidates.push(candidate);
  }
  return { candidates, symmetric, polar, other };
}

/**
 * For each candidate, log2 of the distance to the nearest other, or to 0, where that is small enough to matter.
 * Points that are very near are neighbours along an oblique line, on which no row of them falls together.
 */
function roomsOf(candidates: Candidate[]): Map<Candidate, number> {
  const along = ({ near }: Candidate): number => near.re + near.im / Math.E;
  const line = candidates.toSorted((a, b) => along(a) - along(b) || 0);
  return new Map(
    line.map((point, k) => {
      const neighbours = line.slice(Math.max(0, k - NEIGHBOURS), k + NEIGHBOURS + 1).filter((other) => other !== point);
      const own = point.grain === -Infinity ? Infinity : sizeOf(point.z);
      return [point, Math.min(own, ...neighbours.map(({ z }) => gapBetween(point.z, z)))];
    }),
  );
}

/** Examines the candidates in order, until there are enough of each sort or no more of it can be expected. */
function examine(f: Expr, { candidates, symmetric, polar, other }: Collected, inquiry: Inquiry): Singular[] {
  const [lastPole, lastOther] = [polar, other].map(({ lasts }) => lasts.toSorted(byNearness).at(0));
  const found: Singular[] = [];
  const rooms = roomsOf(candidates);
  const missing = { poles: inquiry.count, others: inquiry.count };
  for (const point of candidates) {
    // The conjugate of a point that was listed is always examined, to see whether they are a pair.
    const twin = found.slice(-1).find((listed) => byNearness(conjugateOf(listed), point) === 0);
    const isPast = (last?: Place): boolean => last !== undefined && byNearness(point, last) > 0;
    const wantsOther = missing.others > 0 && point.suspicions.length > 0 && !isPast(lastOther);
    const wantsPole = missing.poles > 0 && !(isPast(lastPole) && missing.poles === inquiry.count);
    if (!twin && !wantsOther && !wantsPole) continue;
    const verdict = unlessRefused(() => classify(f, point, rooms.get(point) ?? 0, inquiry));
    if (inquiry.mustStop(SHARE.examining)) break;
    if (!verdict || verdict.kind === 'unknown') {
      inquiry.doubts.add('the formula could not be evaluated near one of its singular points');
    } else if (verdict.kind !== 'regular') {
      const singular = { ...point, order: 0, ...verdict, kind: verdict.kind, bits: point.estimate?.bits };
      if (twin?.kind === singular.kind && twin.order === singular.order) twin.unpaired = false;
      else {
        found.push({ ...singular, unpaired: !symmetric && point.z.im !== big.ZERO });
        missing[verdict.kind === 'pole' ? 'poles' : 'others']--;
      }
    }
  }
  return found;
}

function singularitiesOf(piece: Piece, inquiry: Inquiry): Singular[] {
  let found: Singular[] = [];
  let reasons: string[] = [];
  for (const widening of WIDENINGS) {
    const collected = collect(piece, widening * (inquiry.count + 1), inquiry);
    const wider = examine(piece.f, collected, inquiry);
    // A pass that ran out of work may have seen less than the one before.
    if (widening > 1 && inquiry.hasSpent(SHARE.solving)) break;
    found = wider;
    const poles = found.filter(({ kind }) => kind === 'pole');
    const farthest = poles.at(inquiry.count - 1);
    const reach = farthest ? big.toNumber(farthest.distance) : Infinity;
    // Branch points can combine into poles, as in exp(-log(t)). Once one has, their rows count too.
    const leftOut = poles.some(({ suspicions }) => suspicions.length > 0)
      ? [collected.polar, collected.other]
      : [collected.polar];
    const open = leftOut
      .flatMap(({ omissions }) => omissions)
      .filter(({ isBeyond }) => !unlessRefused(() => isBeyond(reach)));
    const goesOn = leftOut.flatMap(({ lasts }) => lasts).some((last) => !farthest || byNearness(last, farthest) < 0);
    reasons = open.map(({ reason }) => reason);
    if (goesOn) reasons = [farthest ? CROWDING : CANCELLING];
    const hopeless = (widening > 1 && poles.length === 0) || inquiry.hasSpent(SHARE.widening);
    if (hopeless || !(goesOn || open.some(({ curable }) => curable))) break;
  }
  for (const reason of reasons) inquiry.doubts.add(reason);
  return found;
}

/** Refuses a formula such as 1/(t - t). One that overflows, or lacks values on a part of the range only, is kept. */
function requireValue(f: Expr, range: Range): void {
  const hasValue = (share: string): boolean =>
    isDefined(
      evaluate(ex.substitute(f, range.inside(ex.decimal(share))), undefined, { bits: 8, mostBits: TRIAL_BITS }),
    );
  if (!TRIAL_SHARES.some(hasValue))
    refuse('not-finite', 'The integrand has no value at the points of the range that were tried.');
}

/**
 * The `count` poles of `f` nearest to the range, and as many of its other singular points. A conjugate pair is listed
 * once. The tree gives the candidates, and the values of `f` around each decide what it is.
 *
 * @param bits The precision at which the places will be wanted.
 */
export function findSingularities(f: Expr, ends: [Expr, Expr], count: number, bits: number): Singularities {
  announce('Looking for poles');
  const inquiry = new Inquiry(f, ends, count, bits);
  const range = new Range(ends, inquiry.resolution);
  requireValue(f, range);
  const { pieces, joints } = piecesOf(f, range, inquiry);
  const kinks: Singular[] = [];
  for (const [k, joint] of joints.sort(byNearness).entries()) {
    const wanted =
      (kinks.length < count || range.surrounds(joint)) && !(k > 0 && byNearness(joint, joints[k - 1]) === 0);
    if (wanted && !inquiry.mustStop() && hasKink(f, joint, inquiry))
      kinks.push({ ...joint, suspicions: [], kind: 'branch', order: 0 });
  }
  // Within the range a kink overrules a pole of one side. Beyond it, only the formula that holds on the range counts.
  const rank = (point: Singular): number =>
    kinks.includes(point) ? (range.surrounds(point) ? Infinity : -1) : point.kind === 'pole' ? point.order : Infinity;
  const all = [...pieces.flatMap((piece) => singularitiesOf(piece, inquiry)), ...kinks]
    .sort((a, b) => byNearness(a, b) || Math.sign(rank(b) - rank(a)) || 0)
    .filter((point, k, list) => k === 0 || byNearness(point, list[k - 1]) !== 0);
  return {
    poles: all.filter(({ kind }) => kind === 'pole').slice(0, count),
    others: all.filter(({ kind }) => kind !== 'pole').slice(0, count),
    doubts: [...inquiry.doubts],
  };
}
