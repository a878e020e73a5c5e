import './Accuracy.css';
import type { ReactNode } from 'react';
import { type Accurate, digitsInRange } from '../numbers/columns';

/** For a figure's caption. An old result claims no digits. */
export function Accuracy({ of, stale }: { of: Accurate | undefined; stale: boolean }): ReactNode {
  const count = digitsInRange(of);
  return (
    of && (
      <small className="accuracy">
        {stale && <span className="outdated">out of date</span>}
        <span>
          {count} {count === 1 ? 'digit' : 'digits'} right{count > of.correctDigits && ', where doubles can hold them'}
        </span>
      </small>
    )
  );
}
