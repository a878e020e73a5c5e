import type { ReactNode } from 'react';

/** Shares of a whole, side by side. The counts stand beside it, so it is only for the eye. */
export function ScoreBar({ shares }: { shares: Record<string, number> }): ReactNode {
  return (
    <span className="score-bar" aria-hidden>
      {Object.entries(shares).map(
        ([score, count]) => count > 0 && <i key={score} data-score={score} style={{ flexGrow: count }} />,
      )}
    </span>
  );
}

export function ScoreHeading({ score, children }: { score: string; children: ReactNode }): ReactNode {
  return (
    <th scope="col" className="count">
      <i className="score-dot" data-score={score} /> {children}
    </th>
  );
}
