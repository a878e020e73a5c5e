import type { ReactNode } from 'react';
import { type Accurate, digitsInRange } from '../numbers/columns';

/** For a figure's caption. */
export function Accuracy({ of }: { of: Accurate | undefined }): ReactNode {
  const count = digitsInRange(of);
  return (
    of && (
      <small>
        {count} {count === 1 ? 'digit' : 'digits'} right{count > of.correctDigits && ', where doubles can hold them'}
      </small>
    )
  );
}
