import { DOUBLE, type Language, type Program, QUADRUPLE, strings } from '../program';

/** The standard allows a line 132 characters, and a statement 255 continuation lines. */
const MOST_LINES = 250;
const TEXT_WIDTH = 100;

/** Fills an array by as many DATA statements as its lines need. */
function* data(name: string, entries: string[], linesEach = 1): Generator<string> {
  const step = Math.floor(MOST_LINES / linesEach);
  for (let first = 0; first < entries.length; first += step) {
    const part = entries.slice(first, first + step);
    yield `  data ${name}(${first + 1}:${first + part.length}) / &`;
    for (const [index, entry] of part.entries()) {
      yield* `    ${entry}${index < part.length - 1 ? ', &' : ' /'}`.split('\n');
    }
  }
}

/** A string that goes on over lines. */
const quoted = (text: string): string => `'${text.match(new RegExp(`.{1,${TEXT_WIDTH}}`, 'g'))!.join('&\n    &')}'`;

function routine({ kind, hasZeros }: Program): string[] {
  if (kind === 'recurrence') {
    return [
      '  ! The monic polynomial of degree k at t, for k from 0 to n. alpha(1) is alpha_0.',
      '  pure function monic(k, t) result(p)',
      '    integer, intent(in) :: k',
      '    real(wp), intent(in) :: t',
      '    real(wp) :: p, before, next',
      '    integer :: j',
      '    before = 0',
      '    p = 1',
      '    do j = 1, k',
      '      next = (t - alpha(j)) * p - beta(j) * before',
      '      before = p',
      '      p = next',
      '    end do',
      '  end function monic',
    ];
  }
  const [says, formal, order] =
    kind === 'rule' ? ['f(t)', '', ''] : ['f(t, d), the derivative of order d at t', ', d', ', orders(k)'];
  return [
    `  ! The rule's sum for ${says}.`,
    '  function integrate(f) result(total)',
    '    interface',
    `      real(wp) function f(t${formal})`,
    '        import :: wp',
    '        real(wp), intent(in) :: t',
    ...(formal ? ['        integer, intent(in) :: d'] : []),
    '      end function f',
    '    end interface',
    '    real(wp) :: total',
    '    integer :: k',
    '    total = 0',
    '    do k = 1, size(nodes)',
    `      ${hasZeros ? 'if (abs(weights(k)) > 0) ' : ''}total = total + weights(k) * f(nodes(k)${order})`,
    '    end do',
    '  end function integrate',
  ];
}

export const fortran: Language = {
  title: 'Fortran',
  extension: 'f90',
  mark: '!',
  types: [
    { ...DOUBLE, name: 'real64' },
    { ...QUADRUPLE, name: 'real128', remark: 'In f, write 1.1_wp for 1.1.' },
  ],
  *write(program) {
    const { rows } = program;
    const module = program.kind === 'recurrence' ? 'quadrille_recurrence' : 'quadrille_rule';
    yield* [`module ${module}`, `  use, intrinsic :: iso_fortran_env, only: wp => ${program.type.name}`];
    yield '  implicit none';
    for (const column of program.columns) {
      yield* ['', `  ${column.whole ? 'integer' : 'real(wp)'}, protected :: ${column.name}(${rows})`];
      const entries = [...program.literals(column)];
      yield* data(column.name, column.whole ? entries : entries.map((entry) => `${entry}_wp`));
    }
    for (const column of program.texts) {
      const entries = strings(column);
      const longest = entries.reduce((most, { length }) => Math.max(most, length), 1);
      yield* ['', `  character(len=${longest}), protected :: ${column.name}_text(${rows})`];
      yield* data(`${column.name}_text`, entries.map(quoted), Math.ceil(longest / TEXT_WIDTH));
    }
    yield* ['', 'contains', '', ...routine(program), '', `end module ${module}`];
  },
};
