/** The task `pole-list`: where the poles lie. */
import * as big from '../arithmetic/bigfloat';
import { LIMITS } from '../limits';
import { readMeasure } from './measures/read';
import { degreeOf, readPoles } from '../rules/poles';
import type { ListedPole, PoleListTask } from './contract';
import { handler } from './handler';
import { Output } from './output';
import { measure, poles, wholeNumber } from './schemas';

export const poleListTask = handler<PoleListTask>(
  { measure, poles, count: wholeNumber(0, LIMITS.poles) },
  (task, scope) => {
    const output = new Output({});
    const listed: ListedPole[] = [];
    let nearer = 0;
    for (const pole of readPoles(task.poles, scope, readMeasure(task.measure, scope), task.count)) {
      const { entry, k, order, near, distance } = pole;
      const [re, im] = [near.re, near.im].map(big.toNumber);
      if ((k === undefined || nearer < task.count) && Number.isFinite(re + im)) {
        listed.push({ entry, ...(k !== undefined && { k }), re, im, order, nearer, onSupport: distance === -Infinity });
      }
      nearer += degreeOf(pole);
    }
    return { poles: listed, ...output.accuracy({ bits: 52 }) };
  },
);
