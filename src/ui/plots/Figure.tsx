import './Figure.css';
import { Table2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { type Exported, FigureExport } from '../export/FigureExport';
import { type Column, tableText } from '../numbers/columns';
import { CopyButton } from '../numbers/CopyButton';
import { Table } from '../numbers/Table';
import { IconButton } from '../widgets/IconButton';
import { type Draw, DrawsContext } from './Plot';

interface Props extends Exported {
  /** The accessible name, and the caption unless there is another. */
  title: string;
  caption?: ReactNode;
  /** Buttons, at the end of the caption. */
  tools?: ReactNode;
  /** Dims it, and keeps it from being copied or saved. */
  stale?: boolean;
  /** The same without the dimming, for a figure that dims only a part of itself. */
  outdated?: boolean;
  /** The numbers in the plot. It is called only when they are shown or copied. Leave it out only if they stand beside it. */
  table?(): Column[];
  /** The numbers for a CSV file, where they stand beside the plot. */
  data?(): Column[];
  /** The plot. Without one, the table is always shown. */
  children?: ReactNode;
}

/** A captioned plot that can be turned into its table, or a captioned table. Either can be saved as a file. */
export function Figure(props: Props): ReactNode {
  const { title, caption = title, tools, stale = false, outdated = false, table, data = table, children } = props;
  const [turned, setTurned] = useState(false);
  const [draws] = useState(() => new Map<Element, Draw>());
  const inOrder = (): Draw[] =>
    [...draws]
      .sort(([a], [b]) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
      .map(([, draw]) => draw);
  const shown = turned || !children ? table : undefined;
  const tabulated = useMemo(() => shown && <Table label={title} columns={shown()} />, [title, shown]);
  return (
    <figure className="figure" aria-label={title}>
      <figcaption>
        <span className="figure-caption">{caption}</span>
        {shown ? <CopyButton what="the table" stale={stale || outdated} text={() => tableText(shown())} /> : tools}
        {children && table && (
          <IconButton icon={Table2} label="Show as a table" aria-pressed={turned} onClick={() => setTurned(!turned)} />
        )}
        <FigureExport
          {...{ title, data }}
          stale={stale || outdated}
          draws={children ? inOrder : undefined}
          about={props.about}
          layers={props.layers}
        />
      </figcaption>
      <div className={children ? 'figure-body' : undefined} data-stale={stale}>
        {children && (
          <div className="figure-plot" hidden={turned}>
            <DrawsContext value={draws}>{children}</DrawsContext>
          </div>
        )}
        {tabulated}
      </div>
    </figure>
  );
}
