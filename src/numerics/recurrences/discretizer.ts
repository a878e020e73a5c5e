/** Turns a whole measure, over a divisor, into discrete ones. */
import * as big from '../arithmetic/bigfloat';
import type { Divisor } from '../measures/divisor';
import { Grid, type Refinable } from '../measures/grid';
import type { Atoms, Component, Density, Discrete, Measure } from '../measures/measure';
import { rightHalf } from '../measures/support';

function joined(parts: Discrete[]): Discrete {
  if (parts.length === 1) return parts[0];
  return { points: parts.flatMap(({ points }) => points), masses: parts.flatMap(({ masses }) => masses) };
}

function atomsOver(atoms: Atoms, bits: number, halved: boolean, divisor?: Divisor): Discrete {
  const all = atoms.at(bits);
  const masses = divisor ? all.masses.map((mass, j) => divisor.divide({ x: all.points[j], mass }, bits)) : all.masses;
  if (!halved) return { points: all.points, masses };
  const kept = all.points.flatMap((x, j) => (x.sign >= 0 ? [j] : []));
  return {
    points: kept.map((j) => all.points[j]),
    masses: kept.map((j) => big.scale(masses[j], all.points[j].sign - 1)),
  };
}

/** Keeps the values of the weights, so that the rules of a whole convergence curve share them. */
export class Discretizer {
  private readonly halves = new Map<Density, Density | undefined>();
  private readonly grids = new Map<Density, { goal: number; grid: Grid }>();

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
  ): Refinable | undefined {
    if (component.kind === 'atoms')
      return { exact: true, at: (_, bits) => atomsOver(component, bits, halved, divisor) };
    if (halved && !this.halves.has(component)) this.halves.set(component, rightHalf(component));
    const density = halved ? this.halves.get(component) : component;
    if (!density) return undefined;
    let known = this.grids.get(density);
    if (known?.goal !== goal)
      this.grids.set(density, (known = { goal, grid: new Grid(density, goal, this.degree, this.poles) }));
    return known.grid.discretize(degree, divisor);
  }

  /** @param halved Gives only the right half of a symmetric measure, with doubled masses. */
  discretize(goal: number, degree: number, halved: boolean, divisor?: Divisor): Refinable {
    const parts = this.measure.components
      .map((one) => this.part(one, goal, degree, halved, divisor))
      .filter((part) => part !== undefined);
    return {
      exact: parts.every(({ exact }) => exact),
      shortfall: parts.find(({ shortfall }) => shortfall)?.shortfall,
      at: (level, bits) => {
        const { points, masses } = joined(parts.map((part) => part.at(level, bits)));
        return { points, masses: halved ? masses.map((m) => big.scale(m, 1)) : masses };
      },
    };
  }
}
