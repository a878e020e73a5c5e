import { createContext, use } from 'react';
import type { Scope } from '../../notebook/scope';
import type { ActivityStore } from './activity';
import type { Pacer } from './pacer';

export interface CellEnvironment {
  id: string;
  /** Up to date in all that this cell depends on. */
  scope: Scope;
  /** Whether this cell, or one that it depends on, is being dragged or played. */
  moving: boolean;
  activity: ActivityStore;
  pacer: Pacer;
}

export const CellContext = createContext<CellEnvironment | undefined>(undefined);

export function useCell(): CellEnvironment {
  const environment = use(CellContext);
  if (!environment) throw new Error('useCell is for components inside a cell.');
  return environment;
}
