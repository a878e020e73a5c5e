/**
 * What QAG and QAGS share: the 21-point Gauss-Kronrod rule with its error estimate, and the list of panels.
 *
 * @see Piessens, de Doncker, Überhuber and Kahaner 1983, as described in Gonnet 2009, section 2.17.
 */
import { gauss, kronrod } from '../gauss-rules';
import { once } from '../once';
import type { Estimate, Run } from './run';
import type { Cause } from './trouble';

const GAUSS_NODES = 10;
/** No estimate is below this share of the integral of |f|, which is what rounding may cost. */
export const ROUNDING = 50 * Number.EPSILON;
/** The difference of the rules, against the integrand's variation, is scaled by this and raised to the power 3/2. */
const CAUTION = 200;
const MOST_PANELS = 1000;
/** A bisection is futile if it moves the value by less than the first share and keeps the second of the error. */
const [FUTILE_CHANGE, FUTILE_ERROR] = [1e-5, 0.99];
/** Errors may well grow while the first few panels find the integrand's features. */
const SETTLING_PANELS = 10;
/** So many bisections that raised the error are put down to rounding. */
const MOST_SETBACKS = 20;
/** A half is too narrow within this relative distance of the middle, or this near to underflow. */
const [NARROWEST, NEAR_UNDERFLOW] = [100 * Number.EPSILON, 1000 * 2 ** -1022];

/** The Gauss nodes are those at odd places. */
export const kronrodRule = once(() => ({ ...kronrod(GAUSS_NODES), gaussWeights: gauss(GAUSS_NODES).weights }));

export interface KronrodPanel extends Estimate {
  depth: number;
  /** The integral of |f|. */
  magnitude: number;
  /** The rules disagree so much that the estimate is just the integrand's variation. */
  unresolved: boolean;
  index?: number;
}

function examine(run: Run, from: number, to: number, parent?: KronrodPanel): KronrodPanel {
  const { nodes, weights, gaussWeights } = kronrodRule();
  const [middle, radius] = [(from + to) / 2, (to - from) / 2];
  const points = nodes.map((x) => middle + radius * x);
  const values = points.map((x) => run.sample(x));
  let [kronrodSum, gaussSum, magnitude, variation] = [0, 0, 0, 0];
  for (let k = 0; k < nodes.length; k++) {
    kronrodSum += weights[k] * values[k];
    magnitude += weights[k] * Math.abs(values[k]);
    if (k % 2 === 1) gaussSum += gaussWeights[k >> 1] * values[k];
  }
  for (let k = 0; k < nodes.length; k++) variation += weights[k] * Math.abs(values[k] - kronrodSum / 2);
  const difference = Math.abs(kronrodSum - gaussSum);
  const scaled = variation === 0 ? difference : variation * Math.min(1, ((CAUTION * difference) / variation) ** 1.5);
  const error = Math.max(scaled, ROUNDING * magnitude);
  const panel: KronrodPanel = {
    from,
    to,
    value: radius * kronrodSum,
    errorEstimate: radius * error,
    depth: parent ? parent.depth + 1 : 0,
    magnitude: radius * magnitude,
    unresolved: error === variation,
  };
  panel.index = run.visit(panel, parent?.index, points, values);
  return panel;
}

export interface Bisection {
  /** The sum of the halves' errors. */
  error: number;
  /** It changed neither the value nor the error. */
  futile: boolean;
  narrow: boolean;
}

export class KronrodPanels {
  /** The largest error first. */
  readonly list: KronrodPanel[];
  readonly whole: KronrodPanel;
  /** Running sums. */
  value: number;
  error: number;
  private setbacks = 0;

  constructor(
    private readonly run: Run,
    a: number,
    b: number,
  ) {
    this.whole = examine(run, a, b);
    this.list = [this.whole];
    [this.value, this.error] = [this.whole.value, this.whole.errorEstimate];
  }

  get accurate(): boolean {
    const untrusted = this.list.length === 1 && this.whole.unresolved && this.error > 0;
    return this.error <= this.run.allowance(this.value) && !untrusted;
  }

  /** Whether the first panel is already down to rounding, and yet short of the tolerance. */
  get hopeless(): boolean {
    return this.stall === 'rounding' && this.error > this.run.allowance(this.value);
  }

  get full(): boolean {
    return this.list.length >= MOST_PANELS || this.run.exhausted;
  }

  get worsening(): boolean {
    return this.setbacks >= MOST_SETBACKS;
  }

  /** Why bisection has stopped paying: even the worst panel is down to rounding, or something there resists. */
  get stall(): Cause {
    const [{ errorEstimate, magnitude }] = this.list;
    return errorEstimate <= 2 * ROUNDING * magnitude ? 'rounding' : 'stalled';
  }

  /** The sum taken afresh, without the rounding that the running one has gathered. */
  total(): number {
    return this.list.reduceRight((sum, panel) => sum + panel.value, 0);
  }

  bisect(panel: KronrodPanel): Bisection {
    const { from, to } = panel;
    const middle = (from + to) / 2;
    const halves = [examine(this.run, from, middle, panel), examine(this.run, middle, to, panel)];
    this.list.splice(this.list.indexOf(panel), 1);
    for (const half of halves) {
      const place = this.list.findIndex((other) => other.errorEstimate <= half.errorEstimate);
      this.list.splice(place < 0 ? this.list.length : place, 0, half);
    }
    const [value, error] = [halves[0].value + halves[1].value, halves[0].errorEstimate + halves[1].errorEstimate];
    this.value = this.value + value - panel.value;
    this.error = this.error + error - panel.errorEstimate;

    const resolved = !halves[0].unresolved && !halves[1].unresolved;
    if (resolved && this.list.length > SETTLING_PANELS && error > panel.errorEstimate) this.setbacks++;
    const unmoved = Math.abs(value - panel.value) <= FUTILE_CHANGE * Math.abs(value);
    return {
      error,
      futile: resolved && unmoved && error >= FUTILE_ERROR * panel.errorEstimate,
      narrow: Math.max(Math.abs(from), Math.abs(to)) <= (1 + NARROWEST) * (Math.abs(middle) + NEAR_UNDERFLOW),
    };
  }
}
