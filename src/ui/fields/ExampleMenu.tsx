import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem } from '../widgets/Menu';

interface Props<P> {
  presets: readonly P[];
  onChoose(preset: P): void;
}

/** The Examples button of a cell. What a choice does is left to the cell. */
export function ExampleMenu<P extends { title: string; hint: string }>({ presets, onChoose }: Props<P>): ReactNode {
  const trigger = (
    <button className="quiet accent">
      Examples <ChevronDown size={14} aria-hidden />
    </button>
  );
  return (
    <Menu trigger={trigger} align="start">
      {presets.map((preset) => (
        <MenuItem key={preset.title} hint={preset.hint} onSelect={() => onChoose(preset)}>
          {preset.title}
        </MenuItem>
      ))}
    </Menu>
  );
}
