/**
 * Many recurrences from one discretization, for pictures that must follow a drag.
 *
 * The Gauss rule of the measure over all the poles, with N nodes, is a discrete measure that has its first 2N moments.
 * Multiplying it by the factors of the farthest d poles gives the measure over the others, right for 2N - d moments.
 * That takes O(N) a pole, where a discretization takes hundreds of points. Nothing here estimates its own error.
 */
import * as big from '../arithmetic/bigfloat';
import type { Rung } from '../arithmetic/ladder';
import { unlessRefused } from '../attempt';
import * as ex from '../formula/expression';
import { nearNumber, signOf } from '../formula/values';
import type { Divisor, Root } from '../measures/divisor';
import { type Recurrence, leading } from '../measures/measure';
import { hullOf } from '../measures/support';
import { modify } from './modification';
import type { Orthogonalizer } from './orthogonalizer';

/** Taking out a pole cancels by the ratio of the measure's size to its distance. A nearer one than this is left in. */
const NEAREST = 2 ** -10;

export class Sketcher {
  /** For each rung: the recurrence with all the roots, then with one fewer, and so on. Empty if there is none. */
  private readonly chains = new Map<string, Recurrence[]>();

  /** @param count N, the coefficients of the measure over all the `poles` that are computed. */
  constructor(
    private readonly source: Orthogonalizer,
    private readonly count: number,
    private readonly poles: Divisor,
  ) {}

  /** The coefficients of so many moments of the measure over `divisor`, which has the first few poles; if it can. */
  recurrence(moments: number, divisor: Divisor, rung: Rung): Recurrence | undefined {
    if (moments + this.poles.degree - divisor.degree > 2 * this.count) return undefined;
    const key = [rung.goal, rung.role].join();
    const chain = this.chains.get(key) ?? this.start(rung);
    this.chains.set(key, chain);
    const { roots } = this.poles;
    const place = roots.length - divisor.roots.length;
    while (chain.length > 0 && chain.length <= place) {
      const [root, last] = [roots[roots.length - chain.length], chain[chain.length - 1]];
      if (!this.isClear(root, last)) break;
      chain.push(timesFactor(last, root, rung));
    }
    return chain[place] && leading(chain[place], moments);
  }

  /** Only a measure of one sign has a Gauss rule that is sure to be real and clear of the poles. */
  private start(rung: Rung): Recurrence[] {
    if (this.source.measure.signed) return [];
    let converged = true;
    const watched = { ...rung, fellShort: () => void (converged = false) };
    const top = unlessRefused(() => this.source.recurrence({ n: this.count, divisor: this.poles }, watched));
    return top && converged && top.beta.slice(1).every(({ sign }) => sign > 0) ? [top] : [];
  }

  private isClear({ re, im }: Root, { alpha, beta }: Recurrence): boolean {
    const { from, to } = hullOf(this.source.measure);
    const x = nearNumber(re);
    const beyond = Math.max(0, from ? nearNumber(from) - x : 0, to ? x - nearNumber(to) : 0);
    const size = Math.abs(x) + Math.abs(big.toNumber(alpha[0])) + Math.sqrt(big.toNumber(beta[1]));
    return Math.hypot(beyond, im ? nearNumber(im) : 0) > NEAREST * size;
  }
}

/** The discrete measure times the root's factor of omega. A beta of 0 ends it, so that no coefficient is lost. */
function timesFactor({ alpha, beta }: Recurrence, root: Root, { arithmetic }: Rung): Recurrence {
  const { re, im } = root;
  const ends = im ? [0, 0] : [0];
  const ended = { alpha: [...alpha, ...ends.map(() => alpha[0])], beta: [...beta, ...ends.map(() => big.ZERO)] };
  const atZero = im ? ex.sum(ex.product(re, re), ex.product(im, im)) : signOf(re) === 0 ? ex.ONE : ex.negative(re);
  return modify(arithmetic, ended, { constant: ex.quotient(ex.ONE, atZero), factors: [{ root, power: 1 }] });
}
