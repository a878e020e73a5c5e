import { Fragment, type ReactNode } from 'react';
import { rightDigits } from '../../../notebook/cells/compare/accuracy';
import { usePalette } from '../../plots/palette';
import { seriesText } from '../../plots/style';
import type { Race, Runner } from './useRace';

function outcomeOf(
  { curve, floor, failed, stale, cost }: Runner,
  budget: number,
): { digits: number; atLeast: boolean; spent: number } | string {
  const n = cost.sizeWithin(budget);
  const spent = cost.evaluations(n);
  const error = curve?.steps.find((step) => step.n === n)?.log10Error;
  if (spent > budget) return `needs ${spent}`;
  if (failed) return 'fails';
  if (error === undefined || !floor) return floor && !stale ? 'does not exist' : '…';
  return { digits: rightDigits(error, floor), atLeast: floor.cause === 'reference' && error <= floor.level, spent };
}

/** The comparison in one sentence, as in "With 8 nodes: rational 15 digits, polynomial 3". */
export function Verdict({ runners, unit, n }: Pick<Race, 'runners' | 'unit'> & { n: number | undefined }): ReactNode {
  const palette = usePalette();
  if (n === undefined || !runners.some(({ floor }) => floor)) return <p className="verdict" />;
  const outcomes = runners.map((runner) => outcomeOf(runner, n));
  const firstCount = outcomes.findIndex((outcome) => typeof outcome !== 'string');
  return (
    <p className="verdict" data-stale={runners.some(({ stale, failed }) => stale && !failed)}>
      With {unit === 'evaluation' && 'at most '}
      {n} {n === 1 ? unit : `${unit}s`}:
      {runners.map(({ rule }, index) => {
        const outcome = outcomes[index];
        return (
          <Fragment key={rule.id}>
            {' '}
            <span>
              {rule.label}{' '}
              {typeof outcome === 'string' ? (
                outcome
              ) : (
                <strong style={{ color: seriesText(palette, rule.style) }}>
                  {outcome.atLeast && 'at least '}
                  {outcome.digits}
                  {index === firstCount && (outcome.digits === 1 ? '\u00a0digit' : '\u00a0digits')}
                </strong>
              )}
              {typeof outcome !== 'string' && outcome.spent < n && <small> (with {outcome.spent})</small>}
              {index < runners.length - 1 && ','}
            </span>
          </Fragment>
        );
      })}
    </p>
  );
}
