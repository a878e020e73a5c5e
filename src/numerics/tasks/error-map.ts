/** The task `error-map`: how well a rule integrates 1/(z - t), on a grid. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { climb, largest } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { readMeasure } from './measures/read';
import { existence } from '../recurrences/existence';
import { measured } from '../recurrences/measured';
import { EXTRA_LEVELS, cauchyError } from '../rules/error-map';
import { rationalGauss } from '../rules/rational-gauss';
import type { ErrorMapTask } from './contract';
import { handler } from './handler';
import { evenly } from './plotting';
import { RuleSource } from './rule-source';
import { measure, poleOptions, span, wholeNumber } from './schemas';

const MOST_PIXELS = 1000;
const SHADING_BITS = 24;
/** Stands for an error of exactly 0, which JSON could not hold as a logarithm. */
const DEEPEST = -9999;

const pixels = wholeNumber(2, MOST_PIXELS);

export const errorMapTask = handler<ErrorMapTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.plottedDegree),
    re: span,
    im: span,
    size: v.tuple([pixels, pixels], 'must be two numbers'),
    ...poleOptions,
  },
  (task, scope) => {
    const { n } = task;
    const given = readMeasure(task.measure, scope);
    const source = new RuleSource(given, task, scope, n, n + EXTRA_LEVELS);
    const divisor = source.divisor(n);
    const available = Math.floor(existence(given, divisor.degree, 2 * (n + EXTRA_LEVELS), 100).moments / 2);
    const levels = Math.max(n, Math.min(n + EXTRA_LEVELS, available));
    const { result } = climb({ bits: SHADING_BITS, loss: 8 }, (rung) => {
      const recurrence = source.orthogonalizer.recurrence({ n: levels, divisor }, rung);
      const rule = rationalGauss({ ...recurrence, alpha: recurrence.alpha.slice(0, n) }, divisor, rung);
      return {
        ...measured(recurrence),
        nodes: { values: rule.points, scale: largest(rule.points) },
        weights: { values: rule.masses },
      };
    });
    const complete = levels === available && given.components.every(({ kind }) => kind === 'atoms');
    const rule = { points: result.nodes.values, masses: result.weights.values };
    const errorAt = cauchyError(rule, { alpha: result.alpha.values, beta: result.beta.values }, divisor, complete);
    const columns = evenly(task.re, task.size[0]);
    const shade = (error: number): number =>
      Number.isNaN(error) ? 0 : Math.max(DEEPEST, Math.round(1e4 * error) / 1e4) + 0;
    return {
      log10Error: evenly(task.im, task.size[1]).map((y) => columns.map((x) => shade(errorAt(x, y)))),
      nodes: rule.points.map(big.toNumber),
      m: divisor.degree,
      correctDigits: 0,
    };
  },
);
