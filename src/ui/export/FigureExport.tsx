import { Download } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { describeCell } from '../../notebook/export/describe';
import { scopeOf } from '../../notebook/scope';
import { isBusy } from '../frame/activity';
import { type CellEnvironment, CellContext } from '../frame/context';
import type { Column } from '../numbers/columns';
import type { Palette } from '../plots/palette';
import type { Draw } from '../plots/Plot';
import { useNotebook } from '../state/store';
import { toast } from '../state/toast';
import { IconButton } from '../widgets/IconButton';
import { Menu, MenuItem } from '../widgets/Menu';
import { download } from './download';
import type { Layers } from './picture';
import { OUTDATED, useOutdated } from './useOutdated';

export interface Exported {
  /** What the figure shows and how many digits hold, for the head of a file. By default, what was typed in its cell. */
  about?(): string[] | undefined;
  /** What it draws besides its `Plot`, or without one. */
  layers?(palette: Palette): Layers | undefined;
}

interface Props extends Exported {
  title: string;
  stale: boolean;
  data?(): Column[];
  /** Missing for a table. */
  draws?(): Draw[];
}

function typedIn(environment: CellEnvironment | undefined): string[] {
  const { cells } = useNotebook.getState().notebook;
  const cell = cells.find(({ id }) => id === environment?.id);
  return cell ? describeCell(cell, scopeOf(cells)) : [];
}

/** Saves a figure as a picture, or its numbers as CSV. */
export function FigureExport({ title, stale, data, draws, about, layers }: Props): ReactNode {
  const environment = use(CellContext);
  const outdated = useOutdated(stale);
  const stem = (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['figure']).slice(0, 10).join('-');
  const heading = (own: string[] | undefined): string[] => own ?? [`${title}, from Quadrille`, ...typedIn(environment)];

  /** The code that writes a file is fetched when the first is saved. */
  async function save(extension: string, write: () => Promise<Blob>): Promise<void> {
    try {
      download(`${stem}.${extension}`, await write());
    } catch (error) {
      toast(`Not saved: ${error instanceof Error ? error.message : String(error)}.`);
    }
  }

  function saveData(): void {
    if (outdated) return toast(`Not saved: ${OUTDATED}.`);
    const [own, columns] = [about?.(), data!()];
    if (columns.every(({ values }) => values.length === 0)) return toast('Not saved: this figure has no numbers.');
    const lines = heading(own);
    void save('csv', async () => {
      const { tableCsv } = await import('./table-csv');
      return tableCsv(lines, columns, own !== undefined);
    });
  }

  function savePicture(extension: 'svg' | 'png'): void {
    if (outdated) return toast(`Not saved: ${OUTDATED}.`);
    // A plot may draw on several tasks, of which `stale` follows one.
    if (environment && isBusy(environment.activity.getState()))
      return toast('Not saved: the cell is still computing. Try again when it has finished.');
    const [plots, lines] = [draws!(), heading(about?.())];
    if (plots.length === 0 && !layers) return toast('Not saved: nothing is drawn in this figure.');
    void save(extension, async () => {
      const { pictureOf, pngBlob, svgBlob } = await import('./picture');
      return (extension === 'svg' ? svgBlob : pngBlob)(await pictureOf(lines, plots, layers));
    });
  }

  if (!draws) {
    return data && <IconButton icon={Download} label="Download as CSV" aria-disabled={outdated} onClick={saveData} />;
  }
  return (
    <Menu trigger={<IconButton icon={Download} label="Download the figure" />}>
      <MenuItem hint="For a paper: sharp at any size, on white" onSelect={() => savePicture('svg')}>
        SVG
      </MenuItem>
      <MenuItem hint="For slides and documents" onSelect={() => savePicture('png')}>
        PNG
      </MenuItem>
      {data && (
        <MenuItem hint="Its numbers, with every digit" onSelect={saveData}>
          CSV
        </MenuItem>
      )}
    </Menu>
  );
}
