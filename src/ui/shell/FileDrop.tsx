import { type ReactNode, useEffect, useState } from 'react';
import { openFiles } from '../state/files';

/** Browsers repeat `dragover` at least every 550 ms, and do not reliably say when a drag has left the window. */
const GONE_MS = 700;

/** Opens a notebook file that is dropped anywhere, unless a field under the pointer takes files itself. */
export function FileDrop(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const isOurs = !event.defaultPrevented;
      event.preventDefault();
      setOver(isOurs && event.type === 'dragover');
      clearTimeout(timer);
      timer = window.setTimeout(() => setOver(false), GONE_MS);
      if (isOurs && event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    }
    window.addEventListener('dragover', onDrag);
    window.addEventListener('drop', onDrag);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('dragover', onDrag);
      window.removeEventListener('drop', onDrag);
    };
  }, []);
  return (
    over && (
      <div className="file-drop">
        <p>Drop a notebook to open it, or a table on a Measure cell’s table.</p>
      </div>
    )
  );
}
