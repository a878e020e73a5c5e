import { type ReactNode, useRef, useState } from 'react';
import { shownTitle } from '../../notebook/document';
import { openFiles } from '../state/files';
import { deleteOpenNotebook, duplicateOpenNotebook, openEmpty, switchTo, useLibrary } from '../state/library';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../widgets/Menu';
import { Sheet } from '../widgets/Sheet';
import { NotebookList } from './NotebookList';
import { useRecords, when } from './useRecords';

/** The rest are under “All notebooks”. */
const MOST_RECENT = 8;

export function NotebooksMenu(): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [listing, setListing] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <button className="quiet" ref={button}>
            Notebooks
          </button>
        }
      >
        <MenuItem onSelect={openEmpty}>New notebook</MenuItem>
        <MenuItem onSelect={() => picker.current!.click()}>Open a file…</MenuItem>
        <MenuSeparator />
        <MenuItem onSelect={() => afterClosing(selectTitle)}>Rename this notebook</MenuItem>
        <MenuItem onSelect={duplicateOpenNotebook}>Duplicate this notebook</MenuItem>
        <MenuItem onSelect={() => void deleteOpenNotebook()}>Delete this notebook</MenuItem>
        <MenuSeparator />
        <MenuLabel>In this browser</MenuLabel>
        <RecentItems />
        <MenuItem onSelect={() => afterClosing(() => setListing(true))}>All notebooks…</MenuItem>
      </Menu>
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        aria-label="Notebook file"
        multiple
        hidden
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
          // Or the same file could not be chosen twice.
          target.value = '';
        }}
      />
      <Sheet
        trigger={<button hidden />}
        open={listing}
        onOpenChange={setListing}
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          button.current!.focus();
        }}
        title="Notebooks"
        description="They are kept in this browser alone, and go if its site data is cleared. Save those that matter to files."
      >
        {(close) => <NotebookList onOpened={close} />}
      </Sheet>
    </>
  );
}

/** A closing menu takes the focus back to its button, in a timer of its own. */
const afterClosing = (action: () => void): void => void requestAnimationFrame(() => setTimeout(action));

function selectTitle(): void {
  const title = document.querySelector<HTMLInputElement>('.notebook-title')!;
  title.focus();
  title.select();
}

function RecentItems(): ReactNode {
  const openId = useLibrary(({ open }) => open.id);
  return useRecords()
    ?.slice(0, MOST_RECENT)
    .map(({ id, title, saved }) => (
      <MenuItem key={id} hint={when.format(saved)} aria-current={id === openId} onSelect={() => void switchTo(id)}>
        {shownTitle(title)}
      </MenuItem>
    ));
}
