import { block, DOUBLE, type Language, type Program, strings } from '../program';

function routine({ kind, hasZeros }: Program): string[] {
  if (kind === 'recurrence') {
    return [
      '/** The monic polynomial of degree k at t, for k from 0 to n. */',
      'export function monic(k, t) {',
      '  let [before, p] = [0, 1];',
      '  for (let j = 0; j < k; j++) [before, p] = [p, (t - alpha[j]) * p - beta[j] * before];',
      '  return p;',
      '}',
    ];
  }
  const [says, order] = kind === 'rule' ? ['f(t)', ''] : ['f(t, d), the derivative of order d at t', ', orders[k]'];
  const step = `sum + w * f(nodes[k]${order})`;
  return [
    `/** The rule's sum for ${says}. */`,
    'export function integrate(f) {',
    `  return weights.reduce((sum, w, k) => ${hasZeros ? `(w === 0 ? sum : ${step})` : step}, 0);`,
    '}',
  ];
}

export const javascript: Language = {
  title: 'JavaScript',
  extension: 'mjs',
  mark: '//',
  types: [{ ...DOUBLE, name: 'number' }],
  *write(program) {
    for (const column of program.columns) {
      yield* block(`export const ${column.name} = [`, program.literals(column), (entry) => `  ${entry},`, '];');
    }
    yield* ['', ...routine(program)];
    if (program.texts.length > 0) yield '';
    for (const column of program.texts) {
      yield* block(`export const ${column.name}Text = [`, strings(column), (entry) => `  '${entry}',`, '];');
    }
  },
};
