/** One piece of a weight under its map: the nodes on its line of u, computed once each. */
import { EXACT_ZERO, upperMagnitude } from '../arithmetic/ball';
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import type { Demand, Value } from '../formula/evaluate';
import { isDefined, isFinite } from '../formula/evaluate';
import { type Expr, product } from '../formula/expression';
import { evaluateOrLimit, realValue } from '../formula/values';
import type { Probe } from './importance';
import { refuseValue } from './layout';
import { type Mapped, Maps } from './maps';
import type { Density } from './measure';
import type { Piece } from './pieces';

export interface Node {
  x: BigFloat;
  weight: BigFloat;
  /** The weight times |dt/du|. */
  mass: BigFloat;
}

export interface StripProbe extends Probe {
  u: number;
  /** log2 of the distance from the nearer end, or from the anchor of a tail. */
  offset: number;
  /** The density is only a bound, or not even that. */
  vague: boolean;
}

/** The step of the coarse grid on which the weight is probed. */
export const PROBE_STEP = 0.5;
const PROBE_BITS = 24;
/** Up to so many bits a node costs no more than a probe, so one evaluation serves both. */
const SHARED_BITS = 90;

/** The maps for nodes of so many bits, and for probes. */
export function mapsFor(bits: number): [fine: Maps, coarse: Maps] {
  const fine = new Maps(bits);
  return [fine, bits <= SHARED_BITS ? fine : new Maps(PROBE_BITS)];
}

export class Strip {
  readonly bits: number;
  private readonly nodes = new Map<number, Node>();
  private readonly probes = new Map<number, StripProbe>();
  private readonly probed = new Map<number, { x: BigFloat; value: Value }>();
  private readonly probeBits: number;
  private readonly weight: Expr;
  private readonly map: (u: number) => Mapped;
  private readonly coarseMap: (u: number) => Mapped;
  /** The widest gap, in bits, between two terms that were added within the weight. */
  depth = 0;

  /** @param pointBits The bits of the points, which must resolve the narrowest feature as well. */
  constructor(
    readonly density: Density,
    readonly piece: Piece,
    [fine, coarse]: [Maps, Maps],
    readonly pointBits: number,
  ) {
    this.weight = density.window ? product(density.weight, density.window) : density.weight;
    [this.bits, this.probeBits] = [fine.bits, coarse.bits];
    this.map = fine.onto(piece);
    this.coarseMap = coarse === fine ? this.map : coarse.onto(piece);
  }

  private weightAt({ anchor, offset }: Mapped, demand: Demand): { x: BigFloat; value: Value } {
    const place = anchor.x.length >= this.pointBits ? anchor.x : (anchor.x = realValue(anchor.place, this.pointBits));
    const value = evaluateOrLimit(this.weight, { anchor: anchor.place, offset }, demand);
    return { x: big.add(place, offset, this.pointBits), value };
  }

  probe(u: number): StripProbe {
    let probe = this.probes.get(u);
    if (!probe) {
      const mapped = this.coarseMap(u);
      const offset = big.log2Of(mapped.offset);
      const { x, value } = this.weightAt(mapped, {
        bits: this.probeBits,
        mostBits: 8 * this.bits + 4000 + 4 * Math.abs(offset),
      });
      const vague = !value.accurate || !isFinite(value);
      if (!vague && this.probeBits === this.bits) this.probed.set(u, { x, value });
      const density = vague ? upperMagnitude(value.re) : big.log2Of(value.re.mid);
      probe = { u, x, offset, density, vague, spacing: big.log2Of(mapped.slope) + Math.log2(PROBE_STEP) };
      this.probes.set(u, probe);
    }
    return probe;
  }

  node(u: number): Node {
    let node = this.nodes.get(u);
    if (!node) {
      const mapped = this.map(u);
      const { x, value } = this.probed.get(u) ?? this.weightAt(mapped, { bits: this.bits });
      if (!isDefined(value)) refuseValue(this.density, 'undefined', x);
      if (!value.accurate || !isFinite(value)) refuseValue(this.density, 'unknown', x);
      if (value.im !== EXACT_ZERO) refuseValue(this.density, 'complex', x);
      if (value.re.mid.sign < 0 && !this.density.signed) refuseValue(this.density, 'negative', x);
      if (Math.abs(u) <= 1) this.depth = Math.max(this.depth, value.depth);
      node = { x, weight: value.re.mid, mass: big.mul(value.re.mid, mapped.slope, this.bits) };
      this.nodes.set(u, node);
    }
    return node;
  }
}
