import { ANY_PRECISION, block, DOUBLE, type Language, type NumberType, type Program, strings } from '../program';

interface PythonType extends NumberType {
  /** What makes a number of a string. A float is written as it is. */
  maker?: string;
  setUp?(digits: number): string[];
}

function routine({ kind, type, hasZeros }: Program<PythonType>): string[] {
  if (kind === 'recurrence') {
    return [
      'def monic(k, t):',
      '    """The monic polynomial of degree k at t, for k from 0 to n."""',
      '    before, p = 0, 1',
      '    for j in range(k):',
      '        before, p = p, (t - alpha[j]) * p - beta[j] * before',
      '    return p',
    ];
  }
  const [call, rows, says] =
    kind === 'rule'
      ? ['f(t)', 't, w in zip(nodes, weights)', 'f(t)']
      : ['f(t, d)', 't, d, w in zip(nodes, orders, weights)', 'f(t, d), the derivative of order d at t'];
  // A Decimal does not multiply a float, which f may well return.
  const value = type.maker === 'Decimal' ? `Decimal(${call})` : call;
  return [
    'def integrate(f):',
    `    """The rule's sum for ${says}."""`,
    `    return sum(w * ${value} for ${rows}${hasZeros ? ' if w != 0' : ''})`,
  ];
}

export const python: Language<PythonType> = {
  title: 'Python',
  extension: 'py',
  mark: '#',
  types: [
    { ...DOUBLE, name: 'float' },
    {
      ...ANY_PRECISION,
      name: 'mpmath',
      remark: 'Use its functions in f: those of math keep 15.',
      maker: 'mpf',
      setUp: (digits) => ['from mpmath import mp, mpf', '', `mp.dps = max(mp.dps, ${digits})`, ''],
    },
    {
      digits: Infinity,
      range: [-999_999, 999_999],
      name: 'decimal',
      remark: 'Write f with Decimals, since floats keep 15.',
      maker: 'Decimal',
      setUp: (digits) => [
        'from decimal import Decimal, getcontext',
        '',
        `getcontext().prec = max(getcontext().prec, ${digits})`,
        '',
      ],
    },
  ],
  *write(program) {
    const { maker, setUp } = program.type;
    yield* setUp?.(program.working) ?? [];
    for (const column of program.columns) {
      const line = (entry: string): string => (maker && !column.whole ? `    ${maker}("${entry}"),` : `    ${entry},`);
      yield* block(`${column.name} = [`, program.literals(column), line, ']');
    }
    yield* ['', '', ...routine(program)];
    if (program.texts.length > 0) yield* ['', ''];
    for (const column of program.texts) {
      yield* block(`${column.name}_text = [`, strings(column), (entry) => `    "${entry}",`, ']');
    }
  },
};
