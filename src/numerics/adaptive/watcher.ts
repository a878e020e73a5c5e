/** Records the sums over the pieces of an integrand as panels. A finer sum is a child of the one before. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { totalMass } from '../measures/mass';
import type { PieceSum } from '../measures/measure';
import type { Tracer } from './trace';

/** The difference of two sums is shown only as far as doubles would show it, and a little more. */
const BITS = 80;

export function watcherFor(tracer: Tracer, evaluations: () => number): (sum: PieceSum) => void {
  const finest = new WeakMap<object, { step: number; total: BigFloat }>();
  const latest = new Map<string, number | undefined>();
  return ({ piece, ends, step, nodes, discrete }) => {
    const coarser = finest.get(piece);
    if (!tracer.trace.complete || (coarser && coarser.step <= step)) return;
    const { total } = totalMass(discrete, BITS);
    finest.set(piece, { step, total });
    const [from, to] = ends.map(big.toNumber);
    const extent = [from, to].join();
    const index = tracer.record({
      from,
      to,
      parent: latest.get(extent),
      value: big.toNumber(total),
      errorEstimate: coarser ? Math.abs(big.toNumber(big.sub(total, coarser.total, 53))) : NaN,
      evaluations: evaluations(),
      points: nodes.map(({ x }) => big.toNumber(x)),
      values: nodes.map(({ weight }) => big.toNumber(weight)),
    });
    latest.set(extent, index);
  };
}
