import { type ReactNode, useMemo } from 'react';
import { methodTitle, SERIES_METHODS, type SeriesCell } from '../../../notebook/cells/series';
import type { SeriesMethod, SeriesResult, SeriesTask } from '../../../numerics/tasks/contract';
import type { Answer } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { MethodLine } from '../../results/MethodLine';
import { Quantity } from '../../results/Quantity';
import { Tex } from '../../widgets/Tex';
import type { ViewProps } from '../view';
import { ErrorFigure, type Errors } from './ErrorFigure';
import { digitsText, reached } from './findings';

/** The first two have the colours of rational and polynomial Gauss in Compare. */
const STYLES = { rational: 0, laguerre: 1, 'einstein-fermi': 2, 'continued-fraction': 3 };
const PARTIAL_STYLE = SERIES_METHODS.length;

/** The sum as the series and as its integral. */
function identityTex({ signs, transform }: SeriesCell): string {
  const factor = { plain: '', alternating: '(-1)^{k-1}', powers: 'z^{k-1}' }[signs];
  const denominator = { plain: 'e^t - 1', alternating: 'e^t + 1', powers: 'e^t - z' }[signs];
  const numerator = transform === 'derivative' ? String.raw`t\,f(t)` : 'f(t)';
  return String.raw`\displaystyle S = \sum_{k=1}^\infty ${factor} a_k = \int_0^\infty \frac{${numerator}}{${denominator}}\,dt`;
}

function weightRemark(
  method: SeriesMethod,
  signs: SeriesCell['signs'],
  { power = 0, growth = 0 }: Partial<SeriesResult>,
): ReactNode {
  const exponentialTex = (c: number): string => (c === 0 ? '' : `e^{${c === -1 ? '-' : Number(c.toPrecision(6))}t}`);
  const powerTex = (s: number): string => (s === 0 ? '' : s === 1 ? 't' : `t^{${Number(s.toPrecision(6))}}`);
  const weight = (tex: string): ReactNode => (
    <>
      The weight is <Tex>{tex}</Tex>.
    </>
  );
  if (method === 'laguerre') return weight(`${powerTex(power)} ${exponentialTex(growth - 1)}`);
  if (method === 'rational') return 'The same weight, and the nearest zeros of the denominator as poles.';
  if (method === 'continued-fraction') return 'The Gauss rule whose moments are the terms.';
  const numerator = powerTex(power + Number(signs === 'plain')) + exponentialTex(growth) || '1';
  return weight(`${numerator}/(e^t ${{ plain: '- 1', alternating: '+ 1', powers: '- z' }[signs]})`);
}

function errorsOf({ curves, partialSums, ratio, roundingLevel, correctDigits }: SeriesResult): Errors {
  const rules = curves.map(({ method, steps }) => ({
    name: methodTitle(method, ratio.re),
    style: STYLES[method],
    steps,
  }));
  const partial = { name: 'partial sums', style: PARTIAL_STYLE, steps: partialSums };
  return { curves: [...rules, partial].filter(({ steps }) => steps.length > 0), roundingLevel, correctDigits };
}

export function SeriesResults({
  cell,
  edit,
  answer,
}: ViewProps<SeriesCell> & { answer: Answer<SeriesTask> }): ReactNode {
  const { value, stale } = answer;
  const errors = useMemo(() => value && errorsOf(value), [value]);
  const choose = (method: SeriesMethod, chosen: boolean): void =>
    edit((draft) => {
      draft.methods = SERIES_METHODS.filter((other) => (other === method ? chosen : draft.methods.includes(other)));
    });
  const ratio = { plain: 1, alternating: -1, powers: value?.ratio.re ?? 1 }[cell.signs];
  return (
    <div className="pair with-methods">
      <ErrorFigure errors={errors} against="number of nodes or terms <i>n</i>" stale={stale} />
      <div className="aside">
        <p className="reading">
          <Tex>{identityTex(cell)}</Tex>
        </p>
        {value && (
          <Quantity name="the sum" tex="S" value={value.value} right={digitsInRange(value)} stale={stale}>
            {digitsInRange(value)} digits right
          </Quantity>
        )}
        <div role="group" aria-label="Methods">
          {SERIES_METHODS.map((method) => {
            const chosen = cell.methods.includes(method);
            const curve = chosen ? value?.curves.find((one) => one.method === method) : undefined;
            return (
              <MethodLine
                key={method}
                title={methodTitle(method, ratio)}
                style={STYLES[method]}
                stale={stale}
                finding={value && curve && (reached(curve.steps, value.roundingLevel, 'node') ?? 'no sum')}
                choice={{ chosen, onChange: (now) => choose(method, now) }}
              >
                {curve?.missing ?? weightRemark(method, cell.signs, value ?? {})}
              </MethodLine>
            );
          })}
          <MethodLine
            title="partial sums"
            style={PARTIAL_STYLE}
            stale={stale}
            finding={
              value && (
                <>
                  {reached(value.partialSums, value.roundingLevel, 'term')}
                  {value.remainder && (
                    <>
                      , <b>{digitsText(value.remainder.log10Error, value.roundingLevel)}</b> with&nbsp;10<sup>6</sup>
                    </>
                  )}
                </>
              )
            }
          >
            {value && (
              <span data-stale={stale}>
                {value.checkedTerms > 0
                  ? `The first ${value.checkedTerms} terms were checked against the original.`
                  : !answer.solved?.task.term && 'The terms are computed from the original.'}
              </span>
            )}
          </MethodLine>
        </div>
      </div>
    </div>
  );
}
