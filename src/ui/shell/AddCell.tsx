import { memo, type ReactNode, useEffect } from 'react';
import type { KindName } from '../../notebook/cells/registry';
import { insertCell } from '../../notebook/edits';
import { loadViews, useViews } from '../cells/useViews';
import { AddButton } from '../widgets/AddButton';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../widgets/Menu';
import { addCells } from './adding';

export function AddCellItems({ index }: { index: number }): ReactNode {
  const { views, others } = useViews();
  useEffect(() => void loadViews(), []);
  if (others === 'awaited') {
    return (
      <div className="kinds-awaited">
        <MenuLabel>Loading…</MenuLabel>
      </div>
    );
  }
  const group = (wanted: boolean): ReactNode[] =>
    Object.entries(views)
      .filter(([, { specialist = false }]) => specialist === wanted)
      .map(([kind, { title, purpose }]) => (
        <MenuItem
          key={kind}
          hint={purpose}
          onSelect={() => addCells(index, (notebook) => insertCell(notebook, kind as KindName, index))}
        >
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
