import './Published.css';
import { type ReactNode, useRef, useState } from 'react';
import { type Cell, publishedOf } from '../../notebook/cells/registry';
import { agreeingDigits, digitsOf } from '../../notebook/decimals';
import { type LiveColumn, liveFigures, type LiveTable } from '../../notebook/published';
import type { Decimal, Result, Task } from '../../numerics/tasks/contract';
import { keyOf } from '../../workers';
import { errors } from '../frame/activity';
import { useCell } from '../frame/context';
import { Messages } from '../frame/Messages';
import { useReport } from '../frame/useReport';
import { QUIET, useTask } from '../frame/useTask';
import { Num } from '../numbers/Num';
import { pool } from '../state/pool';
import { nameTex } from '../widgets/nameTex';
import { Tex } from '../widgets/Tex';
import { useVisible } from '../widgets/useVisible';

/** A cell's tables from papers, if it has any. */
export function Published({ cell }: { cell: Cell }): ReactNode {
  return publishedOf(cell).map((table, index) => (
    <PrintedAndLive key={index} table={table} field={`published.${index}`} />
  ));
}

/** A table from a paper, each figure over the one computed here. It is computed while it is in view. */
function PrintedAndLive({ table, field }: { table: LiveTable; field: string }): ReactNode {
  const { scope, moving } = useCell();
  const element = useRef<HTMLElement>(null);
  const visible = useVisible(element);

  // The cache holds the results; but not a worker's breakdown, which must not be asked for again and again.
  const [breakdowns, setBreakdowns] = useState(new Map<string, Result>());
  const known = (task: Task): Result | undefined => pool.peek(task) ?? breakdowns.get(keyOf(task));
  const { figures, next, failures } = liveFigures(table, scope, known);
  const task = visible && !moving ? next : undefined;
  const { failure, settled } = useTask(task, QUIET);
  if (failure && settled) setBreakdowns(new Map(breakdowns).set(keyOf(task), { ok: false, error: failure }));
  useReport({ messages: errors(failures.map((notice) => ({ ...notice, field }))) });

  return (
    <figure className="figure published" aria-label={table.source} ref={element}>
      <figcaption>
        <span className="figure-caption">
          {table.source} <small>as printed, and computed now; digits that agree are marked</small>
        </span>
      </figcaption>
      <div className="table-scroller" tabIndex={0} role="group" aria-label="Printed and live figures">
        <table className="table">
          <thead>
            <tr>
              {[...table.parameters, ...table.indices].map((name, index) => (
                <th key={index} scope="col" className="verbatim">
                  <Tex>{nameTex(name)}</Tex>
                </th>
              ))}
              <th aria-label="Origin" />
              {table.columns.map(({ title, tex }, index) => (
                <th key={index} scope="col">
                  {title} {tex && <Tex>{tex}</Tex>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map(({ values, printed, ...numbers }, row) => (
              <tr key={row}>
                {[
                  ...table.parameters.map((_, index) => values[index] ?? ''),
                  ...table.indices.map((name) => String(numbers[name] ?? '')),
                ].map((value, index) => (
                  <td key={index} className="verbatim">
                    {value.replace('-', '−')}
                  </td>
                ))}
                <td className="verbatim origin">
                  <div>printed</div>
                  <div>live</div>
                </td>
                {table.columns.map(({ brief, exact }, column) => (
                  <Pair
                    key={column}
                    printed={printed[column] ?? ''}
                    live={figures[row][column]}
                    brief={brief}
                    exact={exact}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {table.note && <p className="remark">{table.note}</p>}
      <Messages field={field} />
    </figure>
  );
}

interface PairProps extends Pick<LiveColumn, 'brief' | 'exact'> {
  printed: string;
  live: Decimal | undefined;
}

/** A `brief` figure is shown to one digit more than was printed. */
function Pair({ printed, live, brief, exact }: PairProps): ReactNode {
  const marked = live === undefined || (exact && live !== printed) ? 0 : agreeingDigits(printed, live);
  const shown = (digitsOf(printed)?.digits.length ?? 2) + 1;
  return (
    <td>
      <div>
        <Num value={printed} marked={marked} scientific={brief} />
      </div>
      <div className="live">
        {live === undefined ? '…' : <Num value={brief ? Number(live) : live} shown={shown} scientific={brief} />}
      </div>
    </td>
  );
}
