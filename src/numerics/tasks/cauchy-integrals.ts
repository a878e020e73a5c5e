/** The task `cauchy-integrals`: the integrals of p[k](t) / (z - t). */
import { climb } from '../arithmetic/ladder';
import { atField } from '../failure';
import { evaluate } from '../formula/evaluate';
import { finite } from '../formula/values';
import { LIMITS } from '../limits';
import { cauchyIntegrals } from '../rules/cauchy';
import type { CauchyIntegralsTask } from './contract';
import { handler } from './handler';
import { readMeasure } from './measures/read';
import { Output } from './output';
import { expression, measure, wholeNumber } from './schemas';

export const cauchyIntegralsTask = handler<CauchyIntegralsTask>(
  { measure, n: wholeNumber(0, LIMITS.n), z: expression },
  (task, scope) => {
    const given = readMeasure(task.measure, scope);
    const z = scope.read(task.z, 'none', 'z');
    atField('z', () => finite(evaluate(z, undefined, { bits: 8 }), () => 'z'));
    const integrals = cauchyIntegrals(given, z, task.n, 'z');
    const output = new Output(task);
    const climbed = climb(output.aim(4 + Math.log2(task.n + 1)), (rung) =>
      Object.fromEntries(integrals(rung).entries()),
    );
    return {
      values: output.values(
        Object.values(climbed.result).map(({ values }) => values),
        'a value',
      ),
      ...output.accuracy(climbed),
    };
  },
);
