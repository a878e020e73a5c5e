/** The task `reference`: an integral, to judge rules by. */
import { climb } from '../arithmetic/ladder';
import { readMeasure } from './measures/read';
import { integration } from '../rules/reference';
import type { ReferenceTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { expression, measure } from './schemas';

export const referenceTask = handler<ReferenceTask>({ measure, f: expression }, (task, scope) => {
  const integrate = integration(readMeasure(task.measure, scope), scope.read(task.f, 't', 'f'), 'f');
  const output = new Output(task);
  const climbed = climb(output.aim(), (rung) => ({ value: integrate(rung) }));
  return {
    value: output.value(climbed.result.value.values, 'the value'),
    ...output.accuracy(climbed),
  };
});
