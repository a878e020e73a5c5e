import { type ReactNode, useEffect, useState } from 'react';
import type { ShelfRecord } from '../../notebook/shelf';
import { deleteOpenNotebook, openEmpty, switchTo } from '../state/library';
import { savedRecords } from '../state/saving';
import { useNotebook } from '../state/store';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../widgets/Menu';

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function NotebooksMenu(): ReactNode {
  return (
    <Menu trigger={<button className="quiet">Notebooks</button>}>
      <MenuItem onSelect={openEmpty}>New notebook</MenuItem>
      <MenuItem onSelect={() => void deleteOpenNotebook()}>Delete this notebook</MenuItem>
      <MenuSeparator />
      <MenuLabel>In this browser</MenuLabel>
      <SavedItems />
    </Menu>
  );
}

function SavedItems(): ReactNode {
  const openId = useNotebook(({ id }) => id);
  const [records, setRecords] = useState<ShelfRecord[]>([]);
  useEffect(() => void savedRecords().then(setRecords), []);
  return records.map(({ id, title, saved }) => (
    <MenuItem key={id} hint={when.format(saved)} aria-current={id === openId} onSelect={() => void switchTo(id)}>
      {title || 'Untitled'}
    </MenuItem>
  ));
}
