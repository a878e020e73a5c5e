import { useEffect, useState } from 'react';
import { notebookFragment } from '../../notebook/files/link';
import { useNotebook } from '../state/store';

/** The fragment of a link to the open notebook, made `delayMs` after its last change. Until then, the one before. */
export function useFragment(delayMs: number): string | undefined {
  const notebook = useNotebook(({ notebook }) => notebook);
  const [fragment, setFragment] = useState<string>();
  const wait = fragment === undefined ? 0 : delayMs;
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(() => void notebookFragment(notebook).then((made) => wanted && setFragment(made)), wait);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [notebook, wait]);
  return fragment;
}
