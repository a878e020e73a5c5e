import type { CellKind } from '../kind';
import { newPole } from './edits';
import { type CompareCell, schema } from './schema';
import { slots } from './slots';

export const compare: CellKind<CompareCell> = {
  schema,
  example: ({ id, freeName, measure }) => ({
    id,
    kind: 'compare',
    name: freeName('I'),
    measure: measure(),
    // Bounded, with its poles off the real line, so that it suits any measure.
    f: 'cos(t)/(t^2 + 1/4)',
    n: '8',
    digits: '',
    poles: [newPole('0.5i')],
    rules: [
      { id: 'rational', label: 'rational Gauss', style: 0, measure: '', poles: '2n', m: '2' },
      { id: 'polynomial', label: 'polynomial Gauss', style: 1, measure: '', poles: 'none', m: '2' },
    ],
    chosen: 'rational',
    shading: 'gain',
    published: [],
  }),
  slots,
};
