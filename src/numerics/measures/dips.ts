/** A weight with waves or multiple zeros can look negligible at a probe, and matter beyond it. */
import * as big from '../arithmetic/bigfloat';
import { type Expr, rationalOf, varyingParts } from '../formula/expression';
import { levelsOf } from '../formula/survey/levels';
import type { Probe } from './importance';
import type { Stretch } from './layout';
import { type Piece, endsOf } from './pieces';
import type { StripProbe } from './strip';

/** A local maximum of the weight's modulus, as the survey saw it. */
export type Crest = Pick<Probe, 'x' | 'density'>;

interface Evidence {
  probe(u: number): StripProbe;
  crests: Crest[];
  matters(one: Probe): boolean;
}

/** In steps, and uneven so that they do not fall in with a period. They serve where the survey's crests end. */
const LOOKS_BEYOND = [0.13, 0.31, 0.44, 0.67, 0.83, 1, 1.45, 2];
const MOST_WIDENINGS = 32;
/** A zero of no higher order is too shallow to hide anything from the probes. */
const SHALLOW_ORDER = 2;

export function mayDip(weight: Expr): boolean {
  return [...varyingParts(weight)].some((part) => {
    if (part.kind !== 'power') return levelsOf(part).some(({ singular }) => !singular);
    const [base, exponent] = part.args;
    return base.varies && base.kind !== 'variable' && (rationalOf(exponent)?.gt(SHALLOW_ORDER) ?? true);
  });
}

export function crestsOf({ glimpses }: Stretch): Crest[] {
  return glimpses
    .filter(({ size }, k) => size > glimpses[k - 1]?.size && size >= glimpses[k + 1]?.size)
    .map(({ x, size }) => ({ x, density: size }));
}

/** Moves the edge `u` of a piece's window outwards by steps, while a crest or a probe beyond it matters. */
export function widened(piece: Piece, u: number, step: number, { probe, crests, matters }: Evidence): number {
  const direction = Math.sign(step) * (piece.kind === 'tail' ? piece.direction : 1);
  const end = endsOf(piece)[direction < 0 ? 0 : 1];
  const within = crests.filter(({ x }) => big.compare(end, x) === direction);
  for (let k = 0; k < MOST_WIDENINGS; k++, u += step) {
    const { x, spacing } = probe(u);
    const beyond = within.some((crest) => big.compare(crest.x, x) === direction && matters({ ...crest, spacing }));
    if (!beyond && !LOOKS_BEYOND.map((share) => probe(u + share * step)).some((one) => !one.vague && matters(one)))
      break;
  }
  return u;
}
