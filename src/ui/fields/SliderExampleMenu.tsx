import type { ReactNode } from 'react';
import type { Preset } from '../../notebook/cells/preset';
import { applyPreset } from '../../notebook/presets';
import { useCell } from '../frame/context';
import { editNotebook } from '../state/store';
import { ExampleMenu } from './ExampleMenu';

/** Fills the cell's fields, and puts a slider above it. That is one step to undo. */
export function SliderExampleMenu<C>({ presets }: { presets: readonly Preset<C>[] }): ReactNode {
  const { id } = useCell();
  return (
    <ExampleMenu
      presets={presets}
      onChoose={(preset) => editNotebook((notebook) => applyPreset(notebook, id, preset))}
    />
  );
}
