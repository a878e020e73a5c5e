import './Toasts.css';
import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useNotebook } from '../state/store';
import { dismissToast, useToast } from '../state/toast';
import { IconButton } from '../widgets/IconButton';

/** Long enough to notice a mistake and reach for Undo. */
const SHOWN_MS = 15_000;

export function Toasts(): ReactNode {
  const toast = useToast(({ toast }) => toast);
  useEffect(() => {
    const timer = toast && setTimeout(dismissToast, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  useEffect(() => useNotebook.subscribe(() => toast?.holds?.() === false && dismissToast()), [toast]);

  function undo(): void {
    dismissToast();
    toast?.undo?.();
  }

  return (
    <div role="status">
      {toast && (
        <div className="toast">
          {toast.message}
          {toast.undo && (
            <button className="link" onClick={undo}>
              Bring it back
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={dismissToast} />
        </div>
      )}
    </div>
  );
}
