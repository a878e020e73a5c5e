import * as v from 'valibot';
import { newPole } from '../../rules/pole-edits';
import type { CellKind } from '../kind';
import { published } from './published';
import { run } from './run';
import { type CompareCell, schema } from './schema';
import { slots } from './slots';

export const compare: CellKind<CompareCell> = {
  schema,
  published,
  example: ({ id, freeName, measure }) =>
    v.parse(schema, {
      id,
      kind: 'compare',
      name: freeName('I'),
      measure: measure(),
      // Bounded, with its poles off the real line, so that it suits any measure.
      f: 'cos(t)/(t^2 + 1/4)',
      n: '8',
      poles: [newPole('0.5i')],
      rules: [
        { id: 'rational', label: 'rational Gauss', style: 0, poles: '2n' },
        { id: 'polynomial', label: 'polynomial Gauss', style: 1, poles: 'none' },
      ],
      chosen: 'rational',
    }),
  slots,
  run,
};
