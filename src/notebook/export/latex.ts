/** A table for a paper, which runs over pages and breaks long numbers. */
import type { Decimal } from '../../numerics/tasks/contract';
import { comments, oneLine } from './comments';
import { firstIndex, type ListedColumn, type Listing } from './listing';

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega';

/** What pdfTeX cannot take as it is, or would set as something else. */
const SYMBOLS: Record<string, string | undefined> = {
  ...Object.fromEntries([...'#$%&_{}'].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries([...'<>|'].map((sign) => [sign, `$${sign}$`])),
  ...Object.fromEntries(GREEK.split(' ').map((name, index) => [String.fromCharCode(0x3b1 + index), `$\\${name}$`])),
  ...Object.fromEntries([...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((sign, digit) => [sign, `$^${digit}$`])),
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '"': "''",
  '“': '``',
  '”': "''",
  '’': "'",
  '-': '-{}',
  '–': '--',
  '−': '$-$',
  '⁻': '$^-$',
  '·': '$\\cdot$',
  '×': '$\\times$',
  '√': '$\\surd$',
  '∞': '$\\infty$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  Γ: '$\\Gamma$',
  á: "\\'a",
  é: "\\'e",
};

/** Text that sets as itself and runs no command. A character that plain LaTeX may lack is given by its code. */
export function texText(text: string): string {
  const code = (sign: string): string => `U+${sign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return oneLine(text).replace(/./gu, (sign) => SYMBOLS[sign] ?? (sign <= '~' ? sign : `(${code(sign)})`));
}

/** In groups of five digits, between which a line may break. */
function texNumber(value: Decimal): string {
  const [, minus, whole, fraction, power] = /^(-?)(\d+)(?:\.(\d+))?(?:e\+?(-?\d+))?$/.exec(String(value))!;
  const grouped = (digits: string): string => digits.replace(/\d{5}(?=\d)/g, '$& ');
  return (
    (minus ? '$-$' : '\\hphantom{$-$}') +
    whole.replace(/\d(?=(\d{5})+$)/g, '$& ') +
    (fraction ? `.${grouped(fraction)}` : '') +
    (power ? ` $\\times 10^{${power}}$` : '')
  );
}

/** In ems of the table's type: the text width of LaTeX's article, and the room between columns. */
const PAGE_WIDTH = 43;
const GAP = 1;

/** In ems of Computer Modern, a little more than it takes. */
function widthOf({ values }: ListedColumn): number {
  const width = (text: string): number => 0.567 * text.length + (text.includes('e') ? 1.5 : 0);
  return (
    Array.from(values).reduce<number>((most, value) => Math.max(most, width(String(value).replace(/^-/, ''))), 0) + 0.6
  );
}

/** Numbers stay on one line if the page allows, and otherwise share its width. */
function layoutOf({ columns, rows }: Listing): string {
  const reals = columns.filter(({ whole }) => !whole);
  const taken = 0.55 * String(rows).length + GAP * columns.length + 1.2 * (columns.length - reals.length);
  const fits = reals.reduce((sum, column) => sum + widthOf(column), taken) <= PAGE_WIDTH;
  const share = `\\dimexpr(\\linewidth-${taken.toFixed(1)}em)/${reals.length}\\relax`;
  const real = fits
    ? '>{\\spaceskip=0.18em\\relax}l'
    : `>{\\raggedright\\arraybackslash\\spaceskip=0.18em\\hangindent=1.65em\\relax}p{${share}}`;
  return `@{}r${columns.map(({ whole }) => (whole ? 'r' : real)).join('')}@{}`;
}

export function* latexLines(listing: Listing): Generator<string> {
  const { about, columns, rows } = listing;
  const entry = ({ whole, values }: ListedColumn, row: number): string =>
    whole ? String(values[row]) : texNumber(values[row]);
  const head = `\\hline $k$ & ${columns.map(({ tex, whole }) => `${whole ? '' : '\\hphantom{$-$}'}$${tex}$`).join(' & ')} \\\\ \\hline`;

  yield* comments('%', [...about, 'The preamble needs \\usepackage{array,longtable}.']);
  yield `\\begingroup\\footnotesize\\setlength{\\tabcolsep}{${GAP / 2}em}\\renewcommand{\\arraystretch}{1.2}`;
  yield `\\begin{longtable}{${layoutOf(listing)}}`;
  yield `\\caption{${texText(about[0])}.} \\\\`;
  yield `${head} \\endfirsthead`;
  yield `${head} \\endhead`;
  yield '\\hline \\endfoot';
  for (let row = 0; row < rows; row++) {
    yield `${firstIndex(listing) + row} & ${columns.map((column) => entry(column, row)).join(' & ')} \\\\`;
  }
  yield '\\end{longtable}';
  yield '\\raggedright';
  for (const line of about.slice(1)) yield `${texText(line)}\\par`;
  yield '\\endgroup';
}
