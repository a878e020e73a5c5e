import { useCallback, useEffect } from 'react';
import { setMoving } from '../state/store';
import { useCell } from './context';

/** Marks the start and the end of a drag in this cell: one undo step, answered in drafts until it ends. */
export function useMovement(): (moving: boolean) => void {
  const { id } = useCell();
  useEffect(() => () => setMoving(id, false), [id]);
  return useCallback((moving) => setMoving(id, moving), [id]);
}
