import type { ReactNode } from 'react';
import { printHandout } from '../present/print';
import { saveOpenNotebook } from '../state/files';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../widgets/Menu';

export function ExportMenu(): ReactNode {
  return (
    <Menu trigger={<button className="quiet">Export</button>}>
      <MenuItem hint="The whole notebook, as readable JSON" onSelect={saveOpenNotebook}>
        Save to a file
      </MenuItem>
      <MenuItem hint="On paper, or as a PDF" onSelect={() => void printHandout()}>
        Print a handout
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Code is in a cell’s Code tab. Plots and tables are saved at their captions.</MenuLabel>
    </Menu>
  );
}
