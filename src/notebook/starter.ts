import { compare } from './cells/compare';
import type { Notebook } from './document';
import { newPole } from './rules/pole-edits';

/** The first screen: Example 3.1 of Gautschi (1993). */
export function starterNotebook(): Notebook {
  return {
    title: 'Rational against polynomial Gauss',
    cells: [
      { id: 'omega', kind: 'parameter', name: 'omega', value: '1.1', min: '1.01', max: '3', step: '', scale: 'linear' },
      { id: 'w', kind: 'measure', name: 'w', measure: { form: 'weight', weight: '1', on: ['-1', '1'] } },
      {
        ...compare.example({ id: 'compare', freeName: (wish) => wish, measure: () => 'w' }),
        f: '(pi t/omega)/sin(pi t/omega)',
        poles: [newPole('k omega', 'right'), newPole('-k omega', 'left')],
      },
    ],
  };
}
