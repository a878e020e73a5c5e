/** The poles and other singular points of a formula nearest to a range. `docs/finding-poles.md` has the method. */
import * as big from '../arithmetic/bigfloat';
import type { Expr } from '../formula/expression';
import { Registry } from '../formula/symmetry';
import { announce, spend } from '../job';
import { type Candidate, type Verdict, classify } from './classify';
import { Inquiry, attempt } from './inquiry';
import { gapBetween, hasRealConstants, sizeOf } from './numbers';
import { type Piece, hasKink, piecesOf } from './pieces';
import { type Place, Range, areConjugate, byNearness } from './range';
import { type Omission, Solver } from './solver';
import { type Kind, sourcesOf } from './sources';

export interface Singular extends Place {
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
/** Candidates that differ by more than this share in doubles are too far apart to disturb a probe. */
const APART = 2 ** -20;

interface Collected {
  /** Nearest first, each point once. */
  candidates: Candidate[];
  /** What limits the list of poles: the last members of rows that go on, and other omissions. */
  lasts: Place[];
  omissions: Omission[];
  /** The last members of the rows that may hold other singular points. */
  horizons: Place[];
}

function collect({ f, range, owns }: Piece, width: number, inquiry: Inquiry): Collected {
  const all: Candidate[] = [];
  const collected: Collected = { candidates: [], lasts: [], omissions: [], horizons: [] };
  const registry = new Registry();
  const solved = new Map<string, { places: Candidate[]; omissions: Omission[] }>();
  for (const { argument, row, suspicion, polar } of sourcesOf(f)) {
    if (inquiry.mustStop()) break;
    spend(argument.size);
    const key = JSON.stringify([argument, row.at, row.step ?? argument].map((x) => registry.of(x)));
    let solution = solved.get(key);
    if (!solution) {
      const solver = new Solver(inquiry, range, width);
      const places = attempt(() =>
        solver.solveRow(argument, row).flatMap((root) => {
          const place = inquiry.mustStop(0.8) ? undefined : range.place(root.at);
          return place && owns(place) ? [{ ...root, ...place, suspicions: [] }] : [];
        }),
      );
      if (!places) inquiry.doubts.add('the zeros of a part of the formula could not be computed');
      solved.set(key, (solution = { places: places ?? [], omissions: solver.omissions }));
    }
    for (const place of solution.places) all.push({ ...place, suspicions: suspicion ? [suspicion] : [] });
    const lasts = solution.places.filter(({ last }) => last);
    if (suspicion) collected.horizons.push(...lasts);
    if (polar) collected.lasts.push(...lasts);
    if (polar) collected.omissions.push(...solution.omissions);
  }
  for (const candidate of all.sort(byNearness)) {
    const previous = collected.candidates.at(-1);
    if (previous && byNearness(previous, candidate) === 0) previous.suspicions.push(...candidate.suspicions);
    else collected.candidates.push(candidate);
  }
  return collected;
}

/** log2 of the distance to the nearest other candidate if that is very near; otherwise of the point's own modulus. */
function roomAround(point: Candidate, candidates: Candidate[]): number {
  const { re, im } = point.near;
  const apart = APART * (Math.abs(re) + Math.abs(im));
  spend(candidates.length / 100);
  return candidates.reduce(
    (least, other) => {
      const close = point.grain === -Infinity || !(Math.abs(other.near.re - re) + Math.abs(other.near.im - im) > apart);
      return other !== point && close ? Math.min(least, gapBetween(point.z, other.z)) : least;
    },
    point.grain === -Infinity ? Infinity : sizeOf(point.z),
  );
}

/** Examines the candidates in order, until there are enough of each sort or no more of it can be expected. */
function examine(f: Expr, { candidates, lasts, horizons }: Collected, inquiry: Inquiry): Singular[] {
  const symmetric = hasRealConstants(f);
  const [lastPole, lastOther] = [lasts, horizons].map((places) => places.toSorted(byNearness).at(0));
  const found: Singular[] = [];
  const room = { pole: inquiry.count, other: inquiry.count };
  const judge = (point: Candidate): Verdict =>
    attempt(() => classify(f, point, roomAround(point, candidates), inquiry)) ?? { kind: 'unknown' };
  for (const [k, point] of candidates.entries()) {
    const mirror = [candidates[k - 1], candidates[k + 1]].find((other) => other && areConjugate(point, other));
    if (symmetric && point.z.im.sign < 0 && mirror) continue;
    // The conjugate of a point that was listed is always examined, to see whether they are a pair.
    const twin = mirror && found.at(-1)?.at === mirror.at ? found.at(-1) : undefined;
    const isPast = (horizon?: Place): boolean => horizon !== undefined && byNearness(point, horizon) > 0;
    const wantsOther = room.other > 0 && point.suspicions.length > 0 && !isPast(lastOther);
    if (!twin && !wantsOther && (room.pole <= 0 || (isPast(lastPole) && room.pole === inquiry.count))) continue;
    if (inquiry.mustStop(1)) break;
    const verdict = judge(point);
    if (verdict.kind === 'unknown' || inquiry.mustStop(1)) {
      inquiry.doubts.add('the formula could not be evaluated near one of its singular points');
    } else if (verdict.kind !== 'regular') {
      const singular = { ...point, order: 0, ...verdict, kind: verdict.kind, bits: point.estimate?.bits };
      if (twin?.kind === singular.kind && twin.order === singular.order) twin.unpaired = false;
      else {
        found.push({ ...singular, unpaired: point.z.im !== big.ZERO && !(symmetric && mirror) });
        room[verdict.kind === 'pole' ? 'pole' : 'other']--;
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
    if (widening > 1 && inquiry.hasSpent(0.5)) break;
    found = wider;
    const poles = found.filter(({ kind }) => kind === 'pole');
    const farthest = poles.at(inquiry.count - 1);
    const reach = farthest ? big.toNumber(farthest.distance) : Infinity;
    const open = collected.omissions.filter(({ isBeyond }) => !attempt(() => isBeyond(reach)));
    const goesOn = collected.lasts.some((last) => !farthest || byNearness(last, farthest) < 0);
    reasons = open.map(({ reason }) => reason);
    if (goesOn) {
      const fault = farthest ? 'singular points crowd toward the range, or along it' : 'a row of candidates goes on';
      reasons = [`${fault} beyond those that were examined`];
    }
    const hopeless = (widening > 1 && poles.length === 0) || inquiry.hasSpent(0.1);
    if (hopeless || !(goesOn || open.some(({ curable }) => curable))) break;
  }
  for (const reason of reasons) inquiry.doubts.add(reason);
  return found;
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
  const { pieces, joints } = piecesOf(f, range, inquiry);
  const kinks: Singular[] = [];
  for (const [k, joint] of joints.sort(byNearness).entries()) {
    const wanted =
      (kinks.length < count || range.surrounds(joint)) && !(k > 0 && byNearness(joint, joints[k - 1]) === 0);
    if (wanted && !inquiry.mustStop() && hasKink(f, joint, inquiry)) kinks.push({ ...joint, kind: 'branch', order: 0 });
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
