/** The task `estimator-test`: how often an error estimator judges one panel rightly (Gonnet 2009, section 4.3). */
import * as v from 'valibot';
import { BUILDERS } from '../../adaptive/estimators';
import type { Estimator } from '../../adaptive/estimators/estimator';
import { FAMILIES } from '../../adaptive/estimators/families';
import {
  DEFAULT_PANEL_DRAWS,
  ESTIMATORS,
  MOST_PANEL_DRAWS,
  PANEL_FAMILIES,
  PANEL_TOLERANCES,
  type PanelFamilyName,
} from '../../adaptive/estimators/names';
import { LARGEST_SEED, seeded } from '../../adaptive/random';
import { announce, during, spend } from '../../job';
import type { EstimatorTestRow, EstimatorTestTask } from '../contract/estimators';
import { handler } from '../handler';
import { listOf, oneOf, wholeNumber } from '../schemas';

const MOST_TOLERANCES = 20;
/** Below this, rounding in the rules and in the true integral would decide the counts. */
const LEAST_TOLERANCE = 1e-13;
/** Of an evaluation and its share of the sums, in the microseconds of `spend`. */
const POINT_COST = 0.2;

const FAMILY_NAMES = PANEL_FAMILIES.map(({ id }) => id);
const TOLERANCE = `must be a number from ${LEAST_TOLERANCE} to 1`;

interface Trial {
  estimator: Estimator;
  tolerances: readonly number[];
  draws: number;
  seed: number;
}

/** Every family starts from the seed and takes three numbers a draw, so that all estimators meet the same draws. */
function rowsOf(
  family: PanelFamilyName,
  { estimator, tolerances, draws, seed }: Trial,
  report: (done: number) => void,
): EstimatorTestRow[] {
  const draw = during({ stage: 'Preparing the integrands' }, () => FAMILIES[family](estimator.degree));
  const counts = { rightAccepted: 0, wrongAccepted: 0, rightRejected: 0, wrongRejected: 0 };
  const rows = tolerances.map((tolerance): EstimatorTestRow => ({ family, tolerance, draws, ...counts }));
  const random = seeded(seed);
  // A small seed's first number is tiny, which would put the first break at the very end.
  random();
  for (let k = 0; k < draws; k++) {
    report(k / draws);
    spend(POINT_COST * (estimator.evaluations + rows.length));
    const { f, integral, written } = draw(random(), random());
    const judge = estimator.examine(f, random());
    for (const row of rows) {
      const { value, estimate } = judge(row.tolerance * integral);
      const error = Math.abs(value - integral) / integral;
      const [right, accepted] = [error <= row.tolerance, estimate <= row.tolerance * integral];
      row[`${right ? 'right' : 'wrong'}${accepted ? 'Accepted' : 'Rejected'}`]++;
      if (accepted && !right && error > (row.example?.error ?? 0)) {
        row.example = { ...written(), estimate: estimate / integral, error };
      }
    }
  }
  return rows;
}

export const estimatorTestTask = handler<EstimatorTestTask>(
  {
    estimator: oneOf(ESTIMATORS.map(({ id }) => id)),
    families: v.optional(listOf(oneOf(FAMILY_NAMES), 1, FAMILY_NAMES.length)),
    tolerances: v.optional(
      listOf(
        v.pipe(v.number(TOLERANCE), v.minValue(LEAST_TOLERANCE, TOLERANCE), v.maxValue(1, TOLERANCE)),
        1,
        MOST_TOLERANCES,
      ),
    ),
    draws: v.optional(wholeNumber(1, MOST_PANEL_DRAWS)),
    seed: v.optional(wholeNumber(1, LARGEST_SEED)),
  },
  (task) => {
    const { families = FAMILY_NAMES, tolerances = PANEL_TOLERANCES, draws = DEFAULT_PANEL_DRAWS, seed = 1 } = task;
    const estimator = during({ stage: 'Computing the rules' }, BUILDERS[task.estimator]);
    const rows = families.flatMap((family, k) =>
      rowsOf(family, { estimator, tolerances, draws, seed }, (done) =>
        announce('Testing the estimator', (k + done) / families.length),
      ),
    );
    return { evaluations: estimator.evaluations, degree: estimator.degree, rows, correctDigits: 0 };
  },
);
