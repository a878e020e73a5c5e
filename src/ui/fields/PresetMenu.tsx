import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Preset } from '../../notebook/cells/preset';
import { applyPreset } from '../../notebook/presets';
import { useCell } from '../frame/context';
import { editNotebook } from '../state/store';
import { Menu, MenuItem } from '../widgets/Menu';

interface Props<P> {
  presets: readonly P[];
  onChoose(preset: P): void;
}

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

/** Fills the cell's fields, and puts a slider above it. That is one step to undo. */
export function PresetMenu<C>({ presets }: { presets: readonly Preset<C>[] }): ReactNode {
  const { id } = useCell();
  return (
    <ExampleMenu
      presets={presets}
      onChoose={(preset) => editNotebook((notebook) => applyPreset(notebook, id, preset))}
    />
  );
}
