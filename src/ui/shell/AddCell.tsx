import { memo, type ReactNode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import type { KindName } from '../../notebook/cells/registry';
import { MOST_CELLS } from '../../notebook/document';
import { insertCell } from '../../notebook/edits';
import { loadViews, useViews } from '../cells/useViews';
import { cellElement } from '../frame/cellElements';
import { editNotebook } from '../state/store';
import { toast } from '../state/toast';
import { AddButton } from '../widgets/AddButton';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../widgets/Menu';

function add(kind: KindName, index: number): void {
  let id: string | undefined;
  flushSync(() => editNotebook((notebook) => (id = insertCell(notebook, kind, index))));
  if (!id) return toast(`A notebook holds at most ${MOST_CELLS} cells.`);
  const cell = cellElement(id);
  // Before the menu closes, or it would hand the focus back to its button and scroll past the cell.
  cell?.focus({ preventScroll: true });
  cell?.scrollIntoView({ block: 'nearest' });
}

export function AddCellItems({ index }: { index: number }): ReactNode {
  const { views, others } = useViews();
  useEffect(() => void loadViews(), []);
  if (others === 'awaited') return <MenuLabel>Loading…</MenuLabel>;
  const group = (wanted: boolean): ReactNode[] =>
    Object.entries(views)
      .filter(([, { specialist = false }]) => specialist === wanted)
      .map(([kind, { title, purpose }]) => (
        <MenuItem key={kind} hint={purpose} onSelect={() => add(kind as KindName, index)}>
          {title}
        </MenuItem>
      ));
  return (
    <>
      {group(false)}
      <MenuSeparator />
      <MenuLabel>For specialists</MenuLabel>
      {group(true)}
    </>
  );
}

export const AddCell = memo(function AddCell({ index }: { index: number }): ReactNode {
  return (
    <div className="add-cell" data-below-cells={index > 0} onPointerEnter={loadViews} onFocus={loadViews}>
      <Menu align="start" trigger={<AddButton>Add a cell</AddButton>}>
        <AddCellItems index={index} />
      </Menu>
    </div>
  );
});
