/** The task `panel`: one panel of a run, with its interpolant and its true share of the integral. */
import { type Panel, Tracer } from '../../adaptive/trace';
import * as big from '../../arithmetic/bigfloat';
import { toDecimal } from '../../arithmetic/decimal';
import { refuse } from '../../failure';
import type { Scope } from '../../formula/bind';
import type { Expr } from '../../formula/expression';
import { aside } from '../../job';
import type { PanelResult, PanelTask, Span } from '../contract';
import { handler } from '../handler';
import { orNull } from '../plotting';
import { wholeNumber } from '../schemas';
import { type ReadIntegral, readIntegral } from './integral';
import { exactly, integrandCurve, nearestDouble, stretchesOf } from './integrand';
import { integrate, requestFields } from './integrate';
import { TRUE_DIGITS, trueIntegral } from './truth';

type Share = Pick<PanelResult, 'integral' | 'divergent' | 'correctDigits'>;

const UNKNOWN: Share = { correctDigits: 0 };
const DOUBLE_DIGITS = 15;

/** An end that stands for an end of the range, such as 1/3, is taken exactly. */
function shareOfExtent(integral: ReadIntegral, span: Span): Share {
  const [{ f, on }] = stretchesOf(integral);
  const exact = (x: number): Expr => on.find((end) => nearestDouble(end) === x) ?? exactly(x);
  const { status, value } = trueIntegral(f, span.map(exact));
  if (status === 'divergent') return { ...UNKNOWN, divergent: true };
  if (status !== 'converged' || !value || value[1] !== big.ZERO) return UNKNOWN;
  return { integral: toDecimal(value[0], TRUE_DIGITS), correctDigits: TRUE_DIGITS - 1 };
}

/**
 * `auto` cuts at places that doubles cannot hold, and may sum a smoothed tail in place of the integrand. So its panel is
 * measured against the finest sum over the same piece in a far more precise run, if that run has such a piece.
 */
function shareOfPiece(task: PanelTask, scope: Scope, panel: Panel, all: Panel[]): Share {
  const finest = (panels: Panel[]): Panel | undefined =>
    panels.findLast(({ from, to }) => from === panel.from && to === panel.to);
  const precise = { ...task, digits: TRUE_DIGITS, tolerance: undefined, absoluteTolerance: undefined };
  const { status, value, trace } = integrate(precise, scope, new Tracer());
  const [ours, theirs] = [finest(all), finest(trace!.panels)];
  if (status !== 'converged' || typeof value === 'object' || !trace!.complete) return UNKNOWN;
  if (typeof ours?.value !== 'number' || typeof theirs?.value !== 'number') return UNKNOWN;
  const size = Math.abs(theirs.value);
  // A piece that is negligible in the whole is left coarse, and the smoothing of a tail depends on the precision.
  const settled = (theirs.errorEstimate ?? Infinity) <= 10 ** -DOUBLE_DIGITS * size;
  const same = Math.abs(ours.value - theirs.value) <= Math.max(ours.errorEstimate ?? 0, 1e-3 * size);
  return settled && same ? { integral: theirs.value, correctDigits: DOUBLE_DIGITS } : UNKNOWN;
}

export const panelTask = handler<PanelTask>({ ...requestFields, index: wholeNumber(0, 1e6) }, (task, scope) => {
  const tracer = new Tracer(task.index);
  aside(() => integrate(task, scope, tracer));
  const { trace, interpolant } = tracer;
  const panel =
    trace.panels[task.index] ?? refuse('no-such-panel', `The trace has only ${trace.panels.length} panels.`, 'index');
  const span: Span = [panel.from ?? -Infinity, panel.to ?? Infinity];
  if (span[0] >= span[1]) return { t: [], values: [], ...UNKNOWN };
  const integral = readIntegral(task, scope);
  const curve = integrandCurve(integral, span);
  const auto = (task.method ?? 'auto') === 'auto';
  return {
    ...curve,
    ...(interpolant && { interpolant: curve.t.map((x) => orNull(interpolant(x))) }),
    ...aside(() => (auto ? shareOfPiece(task, scope, panel, trace.panels) : shareOfExtent(integral, span))),
  };
});
