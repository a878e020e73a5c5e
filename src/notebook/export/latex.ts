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

export function* latexLines(listing: Listing): Generator<string> {
  const { about, columns, rows } = listing;
  const share = (0.94 / columns.filter(({ whole }) => !whole).length).toFixed(2);
  const width = `\\dimexpr${share}\\linewidth-${columns.some(({ whole }) => whole) ? 3 : 2}em\\relax`;
  const layout = columns.map(({ whole }) => (whole ? 'r' : `>{\\raggedright\\arraybackslash}p{${width}}`));
  const entry = ({ whole, values }: ListedColumn, row: number): string =>
    whole ? String(values[row]) : texNumber(values[row]);
  const head = `\\hline $k$ & ${columns.map(({ tex, whole }) => `${whole ? '' : '\\hphantom{$-$}'}$${tex}$`).join(' & ')} \\\\ \\hline`;

  yield* comments('%', [...about, 'The preamble needs \\usepackage{array,longtable}.']);
  yield '\\begingroup\\footnotesize';
  yield `\\begin{longtable}{@{}r${layout.join('')}@{}}`;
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
