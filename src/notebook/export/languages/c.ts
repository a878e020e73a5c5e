import { block, DOUBLE, type Language, type NumberType, type Program, QUADRUPLE, strings } from '../program';

interface CType extends NumberType {
  suffix: string;
}

function routine({ kind, hasZeros, type: { name: real } }: Program<CType>): string[] {
  if (kind === 'recurrence') {
    return [
      '// The monic polynomial of degree k at t, for k from 0 to RECURRENCE_SIZE.',
      `static inline ${real} recurrence_monic(int k, ${real} t) {`,
      `    ${real} before = 0, p = 1;`,
      '    for (int j = 0; j < k; j++) {',
      `        ${real} next = (t - recurrence_alpha[j]) * p - recurrence_beta[j] * before;`,
      '        before = p;',
      '        p = next;',
      '    }',
      '    return p;',
      '}',
    ];
  }
  const [says, formal, order] =
    kind === 'rule' ? ['f(t)', '', ''] : ['f(t, d), the derivative of order d at t', ', int', ', rule_orders[k]'];
  return [
    `// The rule's sum for ${says}.`,
    `static inline ${real} rule_integrate(${real} (*f)(${real}${formal})) {`,
    `    ${real} sum = 0;`,
    '    for (int k = 0; k < RULE_SIZE; k++)',
    `        ${hasZeros ? 'if (rule_weights[k] != 0) ' : ''}sum += rule_weights[k] * f(rule_nodes[k]${order});`,
    '    return sum;',
    '}',
  ];
}

export const c: Language<CType> = {
  title: 'C',
  extension: 'h',
  mark: '//',
  types: [
    { ...DOUBLE, name: 'double', suffix: '' },
    {
      ...QUADRUPLE,
      name: '__float128',
      suffix: 'Q',
      remark: 'It is in GCC for x86. Write f with quadmath.h (expq, sinq) and link with -lquadmath.',
    },
    {
      ...QUADRUPLE,
      digits: 18,
      name: 'long double',
      suffix: 'L',
      remark: 'That is on x86. With MSVC and on Apple silicon it is a double, and keeps 15.',
    },
  ],
  *write(program) {
    const { name: real, suffix } = program.type;
    const prefix = program.kind === 'recurrence' ? 'recurrence' : 'rule';
    const size = `${prefix.toUpperCase()}_SIZE`;
    yield* [`enum { ${size} = ${program.rows} };`, ''];
    for (const column of program.columns) {
      const [type, ending] = column.whole ? ['int', ''] : [real, suffix];
      const opening = `static const ${type} ${prefix}_${column.name}[${size}] = {`;
      yield* block(opening, program.literals(column), (entry) => `    ${entry}${ending},`, '};');
    }
    yield* ['', ...routine(program)];
    if (program.texts.length > 0) yield '';
    for (const column of program.texts) {
      const opening = `static const char *const ${prefix}_${column.name}_text[${size}] = {`;
      yield* block(opening, strings(column), (entry) => `    "${entry}",`, '};');
    }
  },
};
