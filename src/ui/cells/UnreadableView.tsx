import type { ReactNode } from 'react';
import type { UnreadableCell } from '../../notebook/cells/registry';
import { clipped } from '../../notebook/document';
import type { CellView, ViewProps } from './view';

/** The file has the rest. */
const SHOWN_CHARACTERS = 10_000;

function UnreadableView({ cell }: ViewProps<UnreadableCell>): ReactNode {
  return (
    <>
      <p className="message warning">This cell cannot be read, and is kept as it was saved. {cell.reason}</p>
      <details className="remark">
        <summary>What it holds</summary>
        <pre className="table-scroller" tabIndex={0}>
          {clipped(JSON.stringify(cell.saved, undefined, 2), SHOWN_CHARACTERS)}
        </pre>
      </details>
    </>
  );
}

export const unreadable: CellView<UnreadableCell> = {
  title: 'Unreadable',
  purpose: 'Stands for a saved cell that this version cannot read',
  View: UnreadableView,
};
