/** The wrong runs, each a button that opens it. */
import { type ReactNode, useState } from 'react';
import { METHODS } from '../../../notebook/cells/adaptive/methods';
import { failuresOf, type Trial } from '../../../notebook/cells/reliability/tally';
import { whole } from '../adaptive/counts';
import { ErrorSize } from '../adaptive/ErrorSize';

const FIRST_SHOWN = 7;
const MORE = 50;

/** Each method's worst first, then each one's second worst, so that one method does not fill the list. */
function inTurns(failures: Trial[]): Trial[] {
  const seen = new Map<string, number>();
  const turns = failures.map((trial) => {
    const group = `${trial.score} ${trial.method}`;
    seen.set(group, (seen.get(group) ?? 0) + 1);
    return { trial, turn: seen.get(group)! + (trial.score === 'silent' ? 0 : failures.length) };
  });
  return turns.sort((a, b) => a.turn - b.turn).map(({ trial }) => trial);
}

function where({ family, drawn }: Trial, several: boolean): string {
  const values = family.random.map(({ name }, index) =>
    `${name} = ${Number(drawn[index].toPrecision(3))}`.replace('-', '−'),
  );
  return several || values.length === 0 ? family.title.toLowerCase() : values.join(', ');
}

export function Failures({
  trials,
  several,
  onOpen,
}: {
  trials: Trial[];
  several: boolean;
  onOpen(trial: Trial): void;
}): ReactNode {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const failures = inTurns(failuresOf(trials));
  return (
    <section className="failures" aria-label="Wrong runs">
      <p className="figure-caption">Wrong runs {failures.length > 0 && <small>click one to watch it</small>}</p>
      {failures.length === 0 && <p className="remark">None.</p>}
      <ul>
        {failures.slice(0, shown).map((trial) => (
          <li key={`${trial.method} ${trial.family.title} ${trial.draw}`}>
            <button data-score={trial.score} onClick={() => onOpen(trial)}>
              <span>
                <i className="score-dot" data-score={trial.score} /> {METHODS[trial.method].title}{' '}
                <small>{where(trial, several)}</small>
              </span>
              <span>
                <small>{trial.score === 'silent' ? 'silent' : 'warned'}</small>{' '}
                {trial.error !== undefined && <ErrorSize log10={Math.log10(trial.error)} />}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {failures.length > shown && (
        <button className="link" onClick={() => setShown(shown + MORE)}>
          Show more of the {whole(failures.length)}
        </button>
      )}
    </section>
  );
}
