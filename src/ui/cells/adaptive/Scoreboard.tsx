/** Each run's value, cost and errors, and the verdict on it. */
import type { ReactNode } from 'react';
import { digitsWithin } from '../../../notebook/cells/adaptive/judgement';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { log10Size } from '../../../notebook/rules/reference';
import { publishesEstimate } from '../../../numerics/adaptive/score';
import { Num } from '../../numbers/Num';
import { Swatch } from '../../plots/Swatch';
import { whole } from './counts';
import { ErrorSize } from './ErrorSize';
import type { JudgedRun } from './useRuns';

const DOUBLE_DIGITS = 16;

/** By the true error. Where that cannot be seen, only `auto` is taken at its word. */
function rightDigits({ method, run: { value, status, errorEstimate }, judgement }: JudgedRun): number {
  const promised = method === 'auto' && status === 'converged' ? log10Size(errorEstimate!) : Infinity;
  const error =
    judgement.error !== undefined && !judgement.below
      ? judgement.error
      : Math.min(judgement.error ?? Infinity, promised);
  return Math.min(digitsWithin(value!, error), typeof value === 'number' ? DOUBLE_DIGITS : Infinity);
}

function Row({ judged }: { judged: JudgedRun }): ReactNode {
  const { method, run, judgement, waiting, stale } = judged;
  const { value, errorEstimate, evaluations, surveyEvaluations, reason } = run;
  return (
    <tr data-stale={stale} data-score={waiting ? undefined : judgement.score}>
      <th scope="row">
        <Swatch style={METHODS[method].style} /> {METHODS[method].title}
      </th>
      <td className="run-verdict">
        <span>{waiting ? 'Checking…' : judgement.verdict}</span>
        {reason && <small>{reason}</small>}
      </td>
      <td className="run-value">{value === null ? '—' : <Num value={value} right={rightDigits(judged)} />}</td>
      <td className="count" data-label="Evaluations">
        {whole(evaluations)}
        {surveyEvaluations > 0 && <small>and {whole(surveyEvaluations)} to read it</small>}
      </td>
      <td data-label="Estimated error">
        {errorEstimate === null ? '—' : <ErrorSize log10={log10Size(errorEstimate)} />}
        {errorEstimate !== null && !publishesEstimate(method) && ' †'}
      </td>
      <td data-label="True error">
        {judgement.error === undefined ? '—' : <ErrorSize log10={judgement.error} below={judgement.below} />}
      </td>
    </tr>
  );
}

export function Scoreboard({ runs }: { runs: JudgedRun[] }): ReactNode {
  const unpublished = runs.some(({ method, run }) => !publishesEstimate(method) && run.errorEstimate !== null);
  return (
    <>
      <div className="table-scroller scoreboard verdicts" tabIndex={0} role="group" aria-label="Verdicts">
        <table className="table">
          <thead>
            <tr>
              {['Method', 'Verdict', 'Value', 'Evaluations', 'Estimated error', 'True error'].map((heading) => (
                <th key={heading} scope="col" className={heading === 'Evaluations' ? 'count' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {runs.map((judged) => (
              <Row key={judged.method} judged={judged} />
            ))}
          </tbody>
        </table>
      </div>
      {unpublished && (
        <p className="remark footnote">† The sum over its panels. The published routine reports no estimate.</p>
      )}
    </>
  );
}
