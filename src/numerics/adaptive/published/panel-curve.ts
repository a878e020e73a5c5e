/** The polynomial that a panel's rule integrates, for a plot. */
import { basisAt, dot } from './legendre';
import type { Extent } from './trouble';

/**
 * Every published rule here is interpolatory, so this is the polynomial through the panel's finite values, by the
 * barycentric formula in O(n²); or the panel's own `fit`, where it has one.
 */
export function interpolantAt(
  x: number,
  { from, to, fit }: Extent & { fit?: { c: number[] } },
  points: number[],
  values: number[],
): number {
  const local = (point: number): number => (point - from - (to - point)) / (to - from);
  if (fit) return dot(fit.c, basisAt(local(x), fit.c.length));
  const nodes = new Map(points.flatMap((point, k) => (Number.isFinite(values[k]) ? [[local(point), values[k]]] : [])));
  let [above, below] = [0, 0];
  for (const [node, value] of nodes) {
    if (node === local(x)) return value;
    let term = 1 / (local(x) - node);
    for (const other of nodes.keys()) if (other !== node) term /= node - other;
    above += term * value;
    below += term;
  }
  return above / below;
}
