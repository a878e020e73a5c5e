import './Table.css';
import { type CSSProperties, type ReactNode, useMemo, useRef } from 'react';
import { spread } from '../plots/style';
import { type Column, rowCount } from './columns';
import { layOut } from './layout';
import { Num } from './Num';
import { MOST_MEASURED_ROWS, scrollTopOf, useRows } from './rows';

/** The most characters before the point. Those of a sorted column are at its ends, so a sample finds them. */
function wholeWidth({ values, shown, scientific, verbatim }: Column): number {
  if (verbatim) return 0;
  const widths = spread(0, values.length, 50).map((row) => {
    const value = values[row];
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
  const { rows, before, after, measure } = useRows(scroller, count);
  const styles = useMemo(
    () => columns.map((column) => ({ '--whole': wholeWidth(column) }) as CSSProperties),
    [columns],
  );
  const spacer = (height: number): ReactNode => height > 0 && <tr aria-hidden style={{ height }} />;

  function goTo(text: string): void {
    const row = Math.min(Number(text.replace(/\D/g, '')), count) - 1;
    if (row >= 0) scroller.current!.scrollTop = scrollTopOf(row, count, scroller.current!.clientHeight);
  }

  return (
    <>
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
            {spacer(before)}
            {rows.map((row) => (
              <tr key={row} data-index={row} ref={measure} aria-rowindex={row + 2}>
                {columns.map((column, index) => (
                  <td key={index} style={styles[index]} className={column.verbatim ? 'verbatim' : undefined}>
                    {entryOf(column, row)}
                  </td>
                ))}
              </tr>
            ))}
            {spacer(after)}
          </tbody>
        </table>
      </div>
      {count > MOST_MEASURED_ROWS && (
        <label className="table-seek caption">
          Go to row
          <input className="input" inputMode="numeric" onChange={({ target }) => goTo(target.value)} />
          of {count.toLocaleString('en')}
        </label>
      )}
    </>
  );
}
