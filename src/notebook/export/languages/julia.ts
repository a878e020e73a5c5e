import { ANY_PRECISION, block, DOUBLE, type Language, type Program, strings } from '../program';

const BITS_PER_DIGIT = Math.log2(10);

function routine({ kind, hasZeros }: Program): string[] {
  if (kind === 'recurrence') {
    return [
      '"The monic polynomial of degree k at t, for k from 0 to n. alpha[1] is alpha_0."',
      'function monic(k, t)',
      '    before, p = zero(t * alpha[1]), one(t * alpha[1])',
      '    for j in 1:k',
      '        before, p = p, (t - alpha[j]) * p - beta[j] * before',
      '    end',
      '    return p',
      'end',
    ];
  }
  const [terms, says] =
    kind === 'rule'
      ? ['w * f(t) for (t, w) in zip(nodes, weights)', 'f(t)']
      : ['w * f(t, d) for (t, d, w) in zip(nodes, orders, weights)', 'f(t, d), the derivative of order d at t'];
  return [`"The rule's sum for ${says}."`, `integrate(f) = sum(${terms}${hasZeros ? ' if w != 0' : ''})`];
}

export const julia: Language = {
  title: 'Julia',
  extension: 'jl',
  mark: '#',
  types: [
    { ...DOUBLE, name: 'Float64' },
    { ...ANY_PRECISION, name: 'BigFloat', remark: 'In f, write big"1.1" for 1.1, which is a Float64.' },
  ],
  *write(program) {
    const isBig = program.type.digits === Infinity;
    const bits = Math.ceil(program.working * BITS_PER_DIGIT);
    if (isBig) yield* [`setprecision(BigFloat, max(precision(BigFloat), ${bits}))`, ''];
    for (const column of program.columns) {
      // Not big"...", which within a block is read before the precision has been set.
      const line = (entry: string): string => (isBig && !column.whole ? `    BigFloat("${entry}"),` : `    ${entry},`);
      yield* block(`${column.name} = [`, program.literals(column), line, ']');
    }
    yield* ['', ...routine(program)];
    if (program.texts.length > 0) yield '';
    for (const column of program.texts) {
      yield* block(`${column.name}_text = [`, strings(column), (entry) => `    "${entry}",`, ']');
    }
  },
};
