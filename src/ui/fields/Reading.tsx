import type { ReactNode } from 'react';
import { Tex } from '../widgets/Tex';
import { useHeld } from '../widgets/useHeld';

/** How a formula was read. While it cannot be read, the last reading stays, dimmed. */
export function Reading({ tex }: { tex: string | undefined }): ReactNode {
  const shown = useHeld(tex, tex === undefined);
  return (
    shown && (
      <span className="reading" data-stale={tex === undefined}>
        <Tex>{shown}</Tex>
      </span>
    )
  );
}
