import { Fragment, type ReactNode } from 'react';
import type {
  Decimal,
  PolynomialCoefficientsResult,
  PolynomialCoefficientsTask,
} from '../../../numerics/tasks/contract';
import { useTask } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { CopyButton } from '../../numbers/CopyButton';
import { Num } from '../../numbers/Num';
import { Accuracy } from '../../results/Accuracy';
import { Tex } from '../../widgets/Tex';

interface Term {
  negative: boolean;
  /** The coefficient without its sign; none for 1 before a power. */
  size: Decimal | undefined;
  power: number;
}

/** From the highest power down, without those that are zero. The polynomial is monic. */
function termsOf(coefficients: Decimal[]): Term[] {
  const terms = coefficients.flatMap((value, power): Term[] => {
    const text = String(value);
    if (!/^[^e]*[1-9]/i.test(text)) return [];
    const size = typeof value === 'number' ? Math.abs(value) : text.replace(/^-/, '');
    const isOne = power === coefficients.length - 1 || size === '1';
    return [{ negative: text.startsWith('-'), size: isOne ? (power > 0 ? undefined : '1') : size, power }];
  });
  return terms.reverse();
}

const rowsOf = ({ coefficients, fractions }: PolynomialCoefficientsResult): Term[][] =>
  coefficients.map((decimals, degree) => termsOf(fractions[degree] ?? decimals));

const signOf = ({ negative }: Term, index: number): string => (index === 0 ? '' : negative ? ' - ' : ' + ');
const powerOf = (power: number, exponent = String(power)): string => ['', 't'][power] ?? `t^${exponent}`;

/** One polynomial to a line, as a formula field would take it. */
function plainPolynomials(result: PolynomialCoefficientsResult): string {
  const write = (term: Term, index: number): string =>
    signOf(term, index) + [term.size, powerOf(term.power)].filter(Boolean).join('*');
  return rowsOf(result)
    .map((terms) => `${terms.map(write).join('')}\n`)
    .join('');
}

function Polynomial({ terms, exact, right }: { terms: Term[]; exact: boolean; right: number }): ReactNode {
  const power = (term: Term): string => powerOf(term.power, `{${term.power}}`);
  if (exact) {
    const size = ({ size = '' }: Term): string => String(size).replace(/(\d+)\/(\d+)/, String.raw`\dfrac{$1}{$2}\,`);
    return <Tex>{terms.map((term, index) => signOf(term, index) + size(term) + power(term)).join('')}</Tex>;
  }
  return terms.map((term, index) => (
    <Fragment key={term.power}>
      {' '}
      <span className="term">
        {index > 0 && (term.negative ? '−\u00a0' : '+\u00a0')}
        {term.size !== undefined && <Num value={term.size} right={right} />}
        {term.power > 0 && <Tex>{`\\,${power(term)}`}</Tex>}
      </span>
    </Fragment>
  ));
}

/** The first monic polynomials, in fractions as far as those were recognized. */
export function WrittenOut({ task }: { task: PolynomialCoefficientsTask | undefined }): ReactNode {
  const { value, stale } = useTask(task);
  const exact = value?.fractions.length ?? 0;
  const isAllExact = exact === value?.coefficients.length;
  return (
    <figure className="figure" aria-label="Written out">
      <figcaption>
        <span className="figure-caption">
          The first monic polynomials
          {exact > 1 && (
            <small>in fractions{!isAllExact && ` to degree ${exact - 1}`}, recognized from their digits</small>
          )}
          {!isAllExact && <Accuracy of={value} stale={stale} />}
        </span>
        {value && <CopyButton what="the polynomials" stale={stale} text={() => plainPolynomials(value)} />}
      </figcaption>
      <div className="written" data-stale={stale} tabIndex={0} role="group" aria-label="Monic polynomials">
        {value &&
          rowsOf(value).map((terms, degree) => (
            <Fragment key={degree}>
              <Tex>{String.raw`\pi_{${degree}} = {}`}</Tex>
              <div className={value.fractions[degree]?.join().includes('/') ? 'fractions' : undefined}>
                <Polynomial terms={terms} exact={degree < exact} right={digitsInRange(value)} />
              </div>
            </Fragment>
          ))}
      </div>
    </figure>
  );
}
