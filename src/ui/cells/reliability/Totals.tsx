/** Each method's runs, counted. */
import type { ReactNode } from 'react';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { tallyOf, type Trial } from '../../../notebook/cells/reliability/tally';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';
import { Swatch } from '../../plots/Swatch';
import { whole } from '../adaptive/counts';
import { ScoreBar, ScoreHeading } from './ScoreBar';

export function Totals({ byMethod }: { byMethod: Map<IntegrationMethod, Trial[]> }): ReactNode {
  const tallies = [...byMethod].map(([method, trials]) => ({ method, ...tallyOf(trials) }));
  const unjudged = tallies.some(({ unknown }) => unknown > 0);
  return (
    <>
      <div className="table-scroller scoreboard totals" tabIndex={0} role="group" aria-label="Scores">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Method</th>
              <ScoreHeading score="correct">Correct</ScoreHeading>
              <ScoreHeading score="warned">Warned</ScoreHeading>
              <ScoreHeading score="silent">Silently wrong</ScoreHeading>
              {unjudged && <ScoreHeading score="unknown">Unchecked</ScoreHeading>}
              <td className="bar-column" />
              <th scope="col" className="count">
                Mean evaluations
              </th>
            </tr>
          </thead>
          <tbody>
            {tallies.map(({ method, correct, warned, silent, unknown, evaluations, surveyEvaluations }) => (
              <tr key={method}>
                <th scope="row">
                  <Swatch style={METHODS[method].style} /> {METHODS[method].title}
                </th>
                <td className="count">{whole(correct)}</td>
                <td className="count">{whole(warned)}</td>
                <td className={silent > 0 ? 'count alarm' : 'count'}>{whole(silent)}</td>
                {unjudged && <td className="count">{whole(unknown)}</td>}
                <td>
                  <ScoreBar shares={{ correct, warned, silent, unknown }} />
                </td>
                <td className="count">
                  {whole(evaluations)}
                  {surveyEvaluations > 0 && <small>and {whole(surveyEvaluations)} to read it</small>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {unjudged && (
        <p className="remark">A run is unchecked where auto found no true value. Give the exact value to judge it.</p>
      )}
    </>
  );
}
