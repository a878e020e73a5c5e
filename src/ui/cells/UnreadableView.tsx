import type { ReactNode } from 'react';
import type { UnreadableCell } from '../../notebook/cells/registry';
import type { CellView, ViewProps } from './view';

function UnreadableView({ cell }: ViewProps<UnreadableCell>): ReactNode {
  return (
    <>
      <p className="message warning">This cell cannot be read, and is kept as it was saved. {cell.reason}</p>
      <details className="remark">
        <summary>What it holds</summary>
        <pre className="table-scroller">{JSON.stringify(cell.saved, undefined, 2)}</pre>
      </details>
    </>
  );
}

export const unreadable: CellView<UnreadableCell> = {
  title: 'Unreadable',
  purpose: 'Stands for a saved cell that this version cannot read',
  View: UnreadableView,
};
