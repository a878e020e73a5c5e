import { use } from 'react';
import { CellContext } from '../frame/context';

/**
 * Whether a result must not leave the page: once pasted or saved, nothing would tell it from a current one. While
 * something moves, results are not dimmed, but they are drafts or a moment old.
 */
export function useOutdated(stale: boolean): boolean {
  return Boolean(use(CellContext)?.moving) || stale;
}

export const OUTDATED = 'these numbers belong to an earlier input';
