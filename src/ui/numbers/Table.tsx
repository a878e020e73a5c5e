import './Table.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type ReactNode, useRef } from 'react';
import { type Column, rowCount } from './columns';
import { layOut } from './layout';
import { Num } from './Num';

const ROW_HEIGHT = 25;

/** The most characters before the point. Those of a sorted column are at its ends, so a sample finds them. */
function wholeWidth({ values, shown, scientific, verbatim }: Column): number {
  if (verbatim) return 0;
  const stride = Math.ceil(values.length / 50);
  const sample = Array.from(values).filter((_, row) => row % stride === 0 || row === values.length - 1);
  const widths = sample.map((value) => {
    const layout = value != null && typeof value !== 'object' ? layOut(value, { shown, scientific }) : undefined;
    return layout ? layout.whole[0].text.length + Number(layout.negative) : 0;
  });
  return Math.max(0, ...widths);
}

function entryOf({ values, verbatim, right, shown, scientific }: Column, row: number): ReactNode {
  const value = values[row];
  if (value === null || value === undefined) return null;
  if (verbatim) return String(value);
  return <Num {...{ value, shown, scientific }} right={typeof right === 'function' ? right(row) : right} />;
}

/** Scrolls within its height, and renders only the rows in view. */
export function Table({ label, columns }: { label: string; columns: Column[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const count = rowCount(columns);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // Enough for a table of ordinary size to be there in full, to select or to search.
    overscan: 40,
    useFlushSync: false,
  });
  const rows = virtualizer.getVirtualItems();
  const styles = columns.map((column) => ({ '--whole': wholeWidth(column) }) as CSSProperties);
  const spacer = (height: number): ReactNode => height > 0 && <tr aria-hidden style={{ height }} />;

  return (
    <div className="table-scroller" ref={scroller} tabIndex={0} role="group" aria-label={label}>
      <table className="table" aria-rowcount={count + 1}>
        <thead>
          <tr>
            {columns.map(({ name, heading, verbatim }, index) => (
              <th key={index} scope="col" className={verbatim ? 'verbatim' : undefined}>
                {heading ?? name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {spacer(rows[0]?.start ?? 0)}
          {rows.map(({ index: row }) => (
            <tr key={row} data-index={row} ref={virtualizer.measureElement} aria-rowindex={row + 2}>
              {columns.map((column, index) => (
                <td key={index} style={styles[index]} className={column.verbatim ? 'verbatim' : undefined}>
                  {entryOf(column, row)}
                </td>
              ))}
            </tr>
          ))}
          {spacer(virtualizer.getTotalSize() - (rows.at(-1)?.end ?? 0))}
        </tbody>
      </table>
    </div>
  );
}
