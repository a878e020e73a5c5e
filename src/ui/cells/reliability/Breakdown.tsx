/** The runs of each method on each function of the battery, or on each family. */
import type { ReactNode } from 'react';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { tallyOf, type Trial } from '../../../notebook/cells/reliability/tally';
import type { Family } from '../../../numerics/adaptive/families';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';
import { formulaReader } from '../../../notebook/formulas';
import { Tex } from '../../widgets/Tex';
import { whole } from '../adaptive/counts';

const MARKS = { correct: '', warned: ' !', silent: ' ✗', unknown: ' ?' };
const SCORE_TITLES = { correct: 'correct', warned: 'warned', silent: 'silently wrong', unknown: 'unchecked' };

function Entry({ trials, onOpen }: { trials: Trial[]; onOpen(trial: Trial): void }): ReactNode {
  if (trials.length === 0) return '…';
  const [trial] = trials;
  const { family, method, score, evaluations } = trial;
  if (family.random.length === 0) {
    const label = `${whole(evaluations)} evaluations, ${SCORE_TITLES[score]}: open ${family.title} with ${METHODS[method].title}`;
    return (
      <button className="run-link" data-score={score} aria-label={label} title={label} onClick={() => onOpen(trial)}>
        {whole(evaluations)}
        <span>{MARKS[score]}</span>
      </button>
    );
  }
  const tally = tallyOf(trials);
  return (
    <>
      {whole(tally.correct)} / {whole(tally.warned)} /{' '}
      <span className={tally.silent > 0 ? 'alarm' : undefined}>{whole(tally.silent)}</span>
      <small>{whole(tally.evaluations)} evaluations</small>
    </>
  );
}

function Heading({ family: { title, f, random } }: { family: Family }): ReactNode {
  const reading = random.length === 0 ? formulaReader([])(f, 't') : undefined;
  return (
    <th scope="row">
      {title}
      {reading?.ok && (
        <span className="battery-formula">
          <Tex>{reading.tex}</Tex>
        </span>
      )}
    </th>
  );
}

interface Props {
  families: Family[];
  byMethod: Map<IntegrationMethod, Trial[]>;
  onOpen(trial: Trial): void;
}

export function Breakdown({ families, byMethod, onOpen }: Props): ReactNode {
  const single = families[0].random.length === 0;
  return (
    <>
      <p className="remark">
        {single
          ? 'Evaluations; ✗ marks a silently wrong run, and ! a warned one. Click a count to watch its run.'
          : 'Correct / warned / silently wrong runs.'}
      </p>
      <div className="table-scroller scoreboard" tabIndex={0} role="group" aria-label="Scores by integrand">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Integrand</th>
              {[...byMethod.keys()].map((method) => (
                <th key={method} scope="col" className="count">
                  {METHODS[method].title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {families.map((family) => (
              <tr key={family.title}>
                <Heading family={family} />
                {[...byMethod].map(([method, trials]) => (
                  <td key={method} className="count">
                    <Entry trials={trials.filter((trial) => trial.family === family)} onOpen={onOpen} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
