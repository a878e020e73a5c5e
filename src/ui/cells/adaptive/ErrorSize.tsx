import type { ReactNode } from 'react';
import { Num } from '../../numbers/Num';
import { fromLog10 } from '../../plots/logAxis';

/** An error from its logarithm, to two digits; or the power of ten that it is known to be `below`. */
export function ErrorSize({ log10, below }: { log10: number; below?: boolean }): ReactNode {
  if (log10 === -Infinity) return <Num value="0" />;
  return (
    <span className="error-size">
      {below && 'below '}
      <Num value={below ? `1e${Math.ceil(log10)}` : fromLog10(log10, 2)} scientific />
    </span>
  );
}
