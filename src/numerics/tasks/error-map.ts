/** The task `error-map`: how well a rule integrates 1/(z - t), on a grid. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { type Rung, climb, largest } from '../arithmetic/ladder';
import { LIMITS } from '../limits';
import { readMeasure } from './measures/read';
import type { Measure, Recurrence } from '../measures/measure';
import { existence } from '../recurrences/existence';
import { measured } from '../recurrences/measured';
import { Orthogonalizer } from '../recurrences/orthogonalizer';
import { EXTRA_LEVELS, type Levels, cauchyError } from '../rules/error-map';
import type { Rule } from '../rules/rule';
import type { ErrorMapTask } from './contract';
import { handler } from './handler';
import { evenly } from './plotting';
import { RuleSource, expectedLoss, ruleChoice } from './rule-source';
import { measure, span, wholeNumber } from './schemas';

const MOST_PIXELS = 1000;
const SHADING_BITS = 24;
/** Stands for an error of exactly 0, which JSON could not hold as a logarithm. */
const DEEPEST = -9999;

/** So many coefficients of the measure over a polynomial of degree m, or as many as exist. */
function levelsOf(given: Measure, count: number, m: number, find: (n: number) => Recurrence): Levels {
  const available = Math.floor(existence(given, m, 2 * count, 100).moments / 2);
  const n = Math.min(count, available);
  const complete = n === available && given.components.every(({ kind }) => kind === 'atoms');
  // A measure with too few moments for one level is taken as a single point.
  return { ...(n === 0 ? { alpha: [big.ZERO], beta: [big.ONE] } : find(n)), complete };
}

function forShading(run: (rung: Rung) => Recurrence, loss = 0): Recurrence {
  const { alpha, beta } = climb({ bits: SHADING_BITS, loss }, (rung) => measured(run(rung))).result;
  return { alpha: alpha.values, beta: beta.values };
}

const pixels = wholeNumber(2, MOST_PIXELS);

export const errorMapTask = handler<ErrorMapTask>(
  {
    measure,
    n: wholeNumber(1, LIMITS.plottedDegree),
    re: span,
    im: span,
    size: v.tuple([pixels, pixels], 'must be two numbers'),
    ...ruleChoice,
  },
  (task, scope) => {
    const { n } = task;
    const given = readMeasure(task.measure, scope);
    const source = new RuleSource(given, task, scope, n, { sketch: EXTRA_LEVELS - 1 });
    const divisor = source.divisor(n);
    // The nodes' polynomial is expanded with all the bits that placed them.
    const rules: { rule: Rule; bits: number }[] = [];
    climb({ bits: SHADING_BITS, loss: expectedLoss(n) }, (rung) => {
      const rule = source.ruleOverOmega(n, rung);
      rules.push({ rule, bits: rung.arithmetic.bits });
      return { nodes: { values: rule.points, scale: largest(rule.points) } };
    });
    const { rule, bits } = rules[rules.length - 1];
    const count = rule.points.length + (rule.higher?.flat().length ?? 0) + EXTRA_LEVELS;
    const divided = levelsOf(given, count, divisor.degree, (levels) =>
      forShading((rung) => source.recurrence(n, levels, rung), expectedLoss(n)),
    );
    const plain = levelsOf(given, 2 * EXTRA_LEVELS, 0, (levels) => {
      const own = new Orthogonalizer(given, levels);
      return forShading((rung) => own.recurrence({ n: levels }, rung));
    });
    const errorAt = cauchyError(rule, source.family.degree(n), divisor, divided, plain, bits);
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
