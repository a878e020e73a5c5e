/** Turns a whole measure, over a divisor, into discrete ones. */
import * as big from '../arithmetic/bigfloat';
import type { Divisor } from '../measures/divisor';
import { pastLastPeak } from '../measures/endless-sum';
import type { Atoms, Component, Density, Discrete, Measure, Refinable } from '../measures/measure';
import { readyForPoles } from '../measures/segments';
import { rightHalf } from '../measures/support';
import { condensed } from './condensed';
import { standIn } from './stand-in';
import { WeightGrids, combined } from './weights';

function over({ points, masses }: Discrete, bits: number, divisor?: Divisor): Discrete {
  return { points, masses: divisor ? masses.map((mass, j) => divisor.divideOnce(points[j], mass, bits)) : masses };
}

/** Of a symmetric discrete measure: the points to the right, and half of the one at 0. */
function rightOf({ points, masses }: Discrete): Discrete {
  const kept = points.flatMap((x, j) => (x.sign >= 0 ? [j] : []));
  return { points: kept.map((j) => points[j]), masses: kept.map((j) => big.scale(masses[j], points[j].sign - 1)) };
}

function ofAtoms(atoms: Atoms, degree: number, goal: number, divisor?: Divisor): Refinable {
  if (atoms.size < Infinity) return { exact: true, at: (_, bits) => over(atoms.at(bits), bits, divisor) };
  const first = Math.ceil(2 * pastLastPeak(atoms, 2 * degree, goal) + 3 * degree);
  return { at: (level, bits) => over(atoms.at(bits, first * 2 ** level), bits, divisor) };
}

/** Keeps the values of the weights, so that the rules of a whole convergence curve share them. */
export class Discretizer {
  private components?: Component[];
  private readonly halves = new Map<Density, Density | undefined>();
  private readonly grids = new Map<Density, { goal: number; grids: WeightGrids }>();

  /** The degree and the poles are the most that will be asked for. */
  constructor(
    private readonly measure: Measure,
    private readonly degree: number,
    private readonly poles?: Divisor,
  ) {}

  private part(
    component: Component,
    goal: number,
    degree: number,
    halved: boolean,
    divisor?: Divisor,
    condensing = false,
  ): Refinable | undefined {
    if (condensing && component.kind === 'atoms' && component.size < Infinity) {
      const short = condensed(component, degree, goal, (block, bits) =>
        over(halved ? rightOf(block) : block, bits, divisor),
      );
      if (short) return short;
    }
    if (component.kind !== 'density') {
      const whole =
        component.kind === 'atoms'
          ? ofAtoms(component, degree, goal, divisor)
          : standIn(component, degree, goal, divisor);
      return halved ? { ...whole, at: (level, bits) => rightOf(whole.at(level, bits)) } : whole;
    }
    if (halved && !this.halves.has(component)) this.halves.set(component, rightHalf(component));
    const density = halved ? this.halves.get(component) : component;
    if (!density) return undefined;
    let known = this.grids.get(density);
    if (known?.goal !== goal)
      this.grids.set(density, (known = { goal, grids: new WeightGrids(density, goal, this.degree, this.poles) }));
    return known.grids.discretize(degree, divisor);
  }

  /**
   * For inner products of polynomials up to `degree`, which may be a half.
   *
   * @param halved Gives only the right half of a symmetric measure, with doubled masses.
   * @param condensing Lets a long table give way to fewer points with the same inner products.
   */
  discretize(goal: number, degree: number, halved: boolean, divisor?: Divisor, condensing = false): Refinable {
    this.components ??= this.measure.components.flatMap((one) => readyForPoles(one, this.poles));
    const parts = (divisor ? this.components : this.measure.components).map((one) =>
      this.part(one, goal, degree, halved, divisor, condensing),
    );
    const whole = combined(parts.filter((part) => part !== undefined));
    const doubled = ({ points, masses }: Discrete): Discrete => ({
      points,
      masses: masses.map((m) => big.scale(m, 1)),
    });
    return halved ? { ...whole, at: (level, bits) => doubled(whole.at(level, bits)) } : whole;
  }
}
