import type { ReactNode } from 'react';
import type { Exported } from '../export/FigureExport';
import type { Accurate, Column } from '../numbers/columns';
import { Figure } from '../plots/Figure';
import { type Draw, Plot } from '../plots/Plot';
import { Accuracy } from './Accuracy';

/** Up to this many digits, the table fits beside the plot. */
const NARROW_DIGITS = 20;

interface Props extends Pick<Exported, 'about'> {
  answer: { solved?: { task: { digits?: number }; value: Accurate }; stale: boolean };
  /** Whether the table has too many columns to stand beside the plot. */
  wide?: boolean;
  /** `columns` are the plotted numbers, where those are not the table's. */
  plot: { title: string; caption?: ReactNode; draw: Draw | undefined; columns?(): Column[] };
  table: { title: string; columns(): Column[] };
}

/** A result whose digits matter as much as its picture. */
export function PlotAndTable({ answer: { solved, stale }, wide, plot, table, about }: Props): ReactNode {
  const caption = (
    <>
      {table.title} <Accuracy of={solved?.value} stale={stale} />
    </>
  );
  return (
    <div className={wide || (solved?.task.digits ?? 0) > NARROW_DIGITS ? 'stack' : 'pair'}>
      <Figure
        title={plot.title}
        caption={plot.caption}
        stale={stale}
        data={plot.columns ?? table.columns}
        about={about}
      >
        <Plot draw={plot.draw} />
      </Figure>
      <Figure title={table.title} caption={caption} stale={stale} table={table.columns} about={about} />
    </div>
  );
}
