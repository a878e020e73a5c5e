import { block, DOUBLE, type Language, type Program, strings } from '../program';

/** A script, so that it can be pasted anywhere: it defines no function but anonymous ones. */
function routine({ kind, hasZeros }: Program): string[] {
  if (kind === 'recurrence') {
    return ['% alpha(1) is alpha_0. ab has the two side by side.', 'ab = [alpha, beta];'];
  }
  const rows = hasZeros ? '(weights ~= 0)' : '';
  const [says, orders] =
    kind === 'rule' ? ['f(t)', ''] : ['f(t, d), the derivative of order d at t', `, orders${rows}`];
  return [
    `% The rule's sum for ${says}.`,
    `integrate = @(f) sum(weights${rows} .* arrayfun(f, nodes${rows}${orders}));`,
  ];
}

export const matlab: Language = {
  title: 'MATLAB',
  extension: 'm',
  mark: '%',
  types: [{ ...DOUBLE, name: 'double' }],
  *write(program) {
    for (const column of program.columns) {
      yield* block(`${column.name} = [`, program.literals(column), (entry) => `    ${entry}`, '];');
    }
    yield* ['', ...routine(program)];
    if (program.texts.length > 0) yield '';
    for (const column of program.texts) {
      yield* block(`${column.name}_text = {`, strings(column), (entry) => `    '${entry}'`, '};');
    }
  },
};
