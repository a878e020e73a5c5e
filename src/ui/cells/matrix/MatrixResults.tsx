import { type ReactNode, useMemo } from 'react';
import type { MatrixFunctionalResult, MatrixStep } from '../../../numerics/tasks/contract';
import { digitsInRange } from '../../numbers/columns';
import { Num } from '../../numbers/Num';
import { LineFigure } from '../../plots/LineFigure';
import { fromLog10 } from '../../plots/logAxis';
import { MethodLine } from '../../results/MethodLine';
import { Quantity } from '../../results/Quantity';
import { errorLines, RULE_TITLES, RULES, valueColumns, valueLines, VERDICTS } from './plots';

interface Props {
  result: MatrixFunctionalResult;
  stale: boolean;
}

function Enclosure({
  step: { n, log10Width, lower, upper },
  result,
}: { step: MatrixStep } & Pick<Props, 'result'>): ReactNode {
  if (result.exhaustedAt === n)
    return `The Lanczos process ends after ${n} ${n === 1 ? 'step' : 'steps'}, and the rules are then exact.`;
  const lacking = lower !== undefined ? 'upper bound' : upper !== undefined ? 'lower bound' : 'bound';
  return (
    <>
      With <var>n</var>&nbsp;=&nbsp;{n},{' '}
      {log10Width === undefined ? (
        `no ${lacking} is known.`
      ) : log10Width <= result.roundingLevel ? (
        'the best bounds agree to the last digit.'
      ) : (
        <>
          the best bounds are a relative{' '}
          <span className="matrix-width">
            <Num value={fromLog10(log10Width, 2)} scientific />
          </span>{' '}
          apart.
        </>
      )}
    </>
  );
}

/** The exact value, and what each rule says of it at the last step. */
export function MatrixSummary({ result, stale }: Props): ReactNode {
  const { steps, value, missing } = result;
  const right = digitsInRange(result);
  const last = steps.at(-1);
  const reasons = RULES.map((rule) => last?.rules[rule]?.why);
  const shared = reasons.every((why) => why === reasons[0]) ? reasons[0] : undefined;
  return (
    <div role="group" aria-label="Bounds">
      {value !== undefined && (
        <Quantity name="the value" tex={String.raw`u^{\mathsf T} f(A)\,u`} {...{ value, right, stale }}>
          {right} digits right
        </Quantity>
      )}
      <p className="statement" data-stale={stale}>
        {last ? <Enclosure step={last} result={result} /> : 'The vector u is 0, so there is nothing to bound.'}
      </p>
      {last &&
        RULES.map((rule, style) => {
          const sum = last.rules[rule];
          const finding = sum && (
            <>
              <Num value={sum.value} right={right} /> <b>{VERDICTS[sum.is].replace(' ', '\u00a0')}</b>
            </>
          );
          return (
            <MethodLine key={rule} title={RULE_TITLES[rule]} {...{ style, stale }} finding={finding ?? 'no sum'}>
              {sum ? sum.why && !shared && `Not a bound, as ${sum.why}.` : missing[rule]}
            </MethodLine>
          );
        })}
      {shared && (
        <p className="remark" data-stale={stale}>
          These are not bounds, as {shared}.
        </p>
      )}
    </div>
  );
}

export function MatrixFigures({ result, stale }: Props): ReactNode {
  const [values, errors] = useMemo(() => [valueLines(result), errorLines(result)], [result]);
  const second = result.value === undefined ? 'Distance between the bounds' : 'Errors of the rules';
  const measured = errors.lines.some(({ y }) => y.some((height) => height !== null));
  return (
    <div className="pair">
      <LineFigure title="Sums of the rules" plot={values} stale={stale} table={() => valueColumns(result)} />
      {measured && <LineFigure title={second} plot={errors} stale={stale} />}
    </div>
  );
}
