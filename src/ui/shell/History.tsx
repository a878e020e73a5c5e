import { Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import { travel, useNotebook } from '../state/store';
import { IconButton } from '../widgets/IconButton';

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  // Text that is not in the notebook yet is the browser's to undo.
  if (event.target instanceof Element && event.target.matches('[data-uncommitted="true"]')) return;
  event.preventDefault();
  travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

export function History(): ReactNode {
  const canUndo = useStore(useNotebook.temporal, ({ pastStates }) => pastStates.length > 0);
  const canRedo = useStore(useNotebook.temporal, ({ futureStates }) => futureStates.length > 0);
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <div className="history">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => travel('undo')} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => travel('redo')} />
    </div>
  );
}
