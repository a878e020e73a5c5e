import './Figure.css';
import { Table2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { type Column, tableText } from '../numbers/columns';
import { CopyButton } from '../numbers/CopyButton';
import { Table } from '../numbers/Table';
import { IconButton } from '../widgets/IconButton';

interface Props {
  /** The accessible name, and the caption unless there is another. */
  title: string;
  caption?: ReactNode;
  /** Buttons, at the end of the caption. */
  tools?: ReactNode;
  stale?: boolean;
  /** The numbers in the plot. It is called only when they are shown or copied. Leave it out only if they stand beside it. */
  table?(): Column[];
  /** The plot. Without one, the table is always shown. */
  children?: ReactNode;
}

/** A captioned plot that can be turned into its table, or a captioned table. */
export function Figure({ title, caption = title, tools, stale = false, table, children }: Props): ReactNode {
  const [turned, setTurned] = useState(false);
  const shown = turned || !children ? table : undefined;
  const tabulated = useMemo(() => shown && <Table label={title} columns={shown()} />, [title, shown]);
  return (
    <figure className="figure" aria-label={title}>
      <figcaption>
        <span className="figure-caption">{caption}</span>
        {shown ? <CopyButton what="the table" stale={stale} text={() => tableText(shown())} /> : tools}
        {children && table && (
          <IconButton icon={Table2} label="Show as a table" aria-pressed={turned} onClick={() => setTurned(!turned)} />
        )}
      </figcaption>
      <div className={children ? 'figure-body' : undefined} data-stale={stale}>
        {children && (
          <div className="figure-plot" hidden={turned}>
            {children}
          </div>
        )}
        {tabulated}
      </div>
    </figure>
  );
}
