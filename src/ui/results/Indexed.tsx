import type { ReactNode } from 'react';

/** A letter with a subscript, where KaTeX would be more than is needed. */
export function Indexed({ letter, index }: { letter: string; index: ReactNode }): ReactNode {
  return (
    <var>
      {letter}
      <sub>{index}</sub>
    </var>
  );
}
