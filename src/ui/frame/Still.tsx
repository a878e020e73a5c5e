import { type ReactNode, useState } from 'react';
import { useNotebook } from '../state/store';
import { CellContext, useCell } from './context';

/** A part of a cell that need not follow a drag in that cell. It is rendered at the drag's start, and again at its end. */
export function Still({ children }: { children: ReactNode }): ReactNode {
  const environment = useCell();
  const dragged = useNotebook(({ moving }) => moving.includes(environment.id)) && environment.moving;
  const [kept, keep] = useState<ReactNode>();
  const now = <CellContext value={environment}>{children}</CellContext>;
  if (dragged !== (kept !== undefined)) keep(dragged ? now : undefined);
  return (dragged && kept) || now;
}
