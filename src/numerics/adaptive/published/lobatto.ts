import { once } from '../once';
import { type Examined, type Samples, magnified, subdivide } from './gander-gautschi';
import { interpolatory, placed } from './interpolant';
import { dot } from './legendre';
import { type Routine, Run } from './run';

const [OUTER, INNER] = [Math.sqrt(2 / 3), 1 / Math.sqrt(5)];
/** The 7 Kronrod nodes. Those at even places are the 4 Lobatto nodes. */
const NODES = [-1, -OUTER, -INNER, 0, INNER, OUTER, 1];

/** The rules (4.4) and (4.5), for values at `NODES` on a panel of that half-width. */
function bothRules(y: number[], radius: number): [lobatto: number, kronrod: number] {
  const [ends, outer, inner] = [y[0] + y[6], y[1] + y[5], y[2] + y[4]];
  return [(radius / 6) * (ends + 5 * inner), (radius / 1470) * (77 * ends + 432 * outer + 625 * inner + 672 * y[3])];
}

/** The 13-point rule (4.3), of degree 19. The squares of its new nodes are the roots of t^3 - a t^2 + b t - c. */
export const secondExtension = once(() => {
  const [a, b, c] = [37975 / 27987, 4095 / 9329, 9737 / 475779];
  const spread = Math.sqrt(a * a - 3 * b);
  const angle = Math.acos((2 * a ** 3 - 9 * a * b + 27 * c) / (2 * spread ** 3));
  const added = [0, 1, 2].map((k) => Math.sqrt((a + 2 * spread * Math.cos((angle + 2 * Math.PI * k) / 3)) / 3));
  return interpolatory([...NODES, ...added, ...added.map((x) => -x)].sort((x, y) => x - y));
});

/**
 * Adaptive Lobatto quadrature: the 4-point Lobatto rule against its 7-point Kronrod extension, which is kept. A
 * rejected panel is cut in six at the nodes. Takes 13 evaluations, then 5 for each panel.
 *
 * @see Gander and Gautschi 2000, section 4.
 */
export const lobatto: Routine = (f, a, b, options) => {
  const run = new Run(f, options);
  const examine = ({ points: [from, to], values: [first, last] }: Samples): Examined => {
    const points = placed(NODES, from, to);
    const values = points.map((x, k) => (k === 0 ? first : k === 6 ? last : run.sample(x)));
    const [rough, value] = bothRules(values, (to - from) / 2);
    return { points, values, value, difference: value - rough, indivisible: points[1] <= from || to <= points[5] };
  };

  const { nodes, weights } = secondExtension();
  const values = placed(nodes, a, b).map((x) => run.sample(x));
  const guess = ((b - a) / 2) * dot(weights, values);
  const [rough, better] = bothRules(
    values.filter((_, k) => k % 2 === 0),
    (b - a) / 2,
  );
  // The test sees the worse rule's error, so it is eased by as much as the better rule gains on the whole range.
  const ratio = Math.abs((better - guess) / (rough - guess));
  const yardstick = magnified(run, guess) / (ratio > 0 && ratio < 1 ? ratio : 1);
  const whole = { points: [a, b], values: [values[0], values[values.length - 1]] };
  return subdivide(run, { examine, stride: 1 }, whole, yardstick || b - a);
};
