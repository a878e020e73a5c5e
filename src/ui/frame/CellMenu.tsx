import { EllipsisVertical } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { deleteCell, duplicateCell, hasRoom, moveCell } from '../../notebook/edits';
import { AddCellItems } from '../shell/AddCell';
import { editNotebook, useNotebook } from '../state/store';
import { toast } from '../state/toast';
import { IconButton } from '../widgets/IconButton';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../widgets/Menu';

export const CellMenu = memo(function CellMenu({ id, label }: { id: string; label: string }): ReactNode {
  return (
    <Menu trigger={<IconButton className="cell-menu" icon={EllipsisVertical} label={`Menu of ${label}`} />}>
      <Items id={id} label={label} />
    </Menu>
  );
});

function Items({ id, label }: { id: string; label: string }): ReactNode {
  const notebook = useNotebook(({ notebook }) => notebook);
  const index = notebook.cells.findIndex((cell) => cell.id === id);

  function remove(): void {
    const cell = notebook.cells[index];
    const { id: notebookId } = useNotebook.getState();
    editNotebook((draft) => deleteCell(draft, id));
    const isMissing = (): boolean => {
      const open = useNotebook.getState();
      return open.id === notebookId && !open.notebook.cells.some((other) => other.id === id);
    };
    // Not a step back in history, which would undo whatever was done since instead.
    const restore = (): void => editNotebook((draft) => hasRoom(draft) && draft.cells.splice(index, 0, cell));
    toast(`Deleted ${label}.`, restore, isMissing);
  }

  return (
    <>
      <div className="menu-row">
        <MenuItem disabled={index === 0} onSelect={() => editNotebook((draft) => moveCell(draft, id, -1))}>
          Move up
        </MenuItem>
        <MenuItem
          disabled={index === notebook.cells.length - 1}
          onSelect={() => editNotebook((draft) => moveCell(draft, id, 1))}
        >
          Move down
        </MenuItem>
        <MenuItem disabled={!hasRoom(notebook)} onSelect={() => editNotebook((draft) => duplicateCell(draft, id))}>
          Duplicate
        </MenuItem>
        <MenuItem onSelect={remove}>Delete</MenuItem>
      </div>
      <MenuSeparator />
      <MenuLabel>Add below</MenuLabel>
      <AddCellItems index={index + 1} />
    </>
  );
}
