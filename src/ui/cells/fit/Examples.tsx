import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem } from '../../widgets/Menu';

interface Props<P> {
  presets: P[];
  onChoose(preset: P): void;
}

/** A menu of examples that fill a cell's fields. */
export function Examples<P extends { title: string; hint: string }>({ presets, onChoose }: Props<P>): ReactNode {
  const trigger = (
    <button className="quiet accent">
      Examples <ChevronDown size={14} aria-hidden />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      {presets.map((preset) => (
        <MenuItem key={preset.title} hint={preset.hint} onSelect={() => onChoose(preset)}>
          {preset.title}
        </MenuItem>
      ))}
    </Menu>
  );
}
