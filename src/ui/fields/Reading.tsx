import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Tex } from '../widgets/Tex';
import { useHeld } from '../widgets/useHeld';

/** How a formula was read. While it cannot be read, the last reading stays, dimmed. */
export function Reading({ tex }: { tex: string | undefined }): ReactNode {
  const shown = useHeld(tex, tex === undefined);
  const element = useRef<HTMLSpanElement>(null);
  // One that is too long for its line takes the focus, so that the keyboard can scroll it.
  const [scrolls, setScrolls] = useState(false);
  useEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setScrolls(target.scrollWidth > target.clientWidth));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [shown]);
  return (
    shown && (
      <span ref={element} className="reading" tabIndex={scrolls ? 0 : undefined} data-stale={tex === undefined}>
        <Tex>{shown}</Tex>
      </span>
    )
  );
}
