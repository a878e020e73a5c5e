import type { ReactNode } from 'react';
import type { Notice, TableResult, TableRow } from '../../../../numerics/tasks/contract';
import type { Column } from '../../../numbers/columns';
import { Table } from '../../../numbers/Table';

export const DELIMITERS = [
  { value: ',', title: 'commas' },
  { value: ';', title: 'semicolons' },
  { value: '\t', title: 'tabs' },
  { value: ' ', title: 'spaces' },
  { value: '|', title: 'bars' },
] as const;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

function previewColumns({ first, last, rowCount, columns, header }: TableResult, roles: string[]): Column[] {
  const rows: (TableRow | undefined)[] = [
    ...first,
    ...(rowCount > first.length + last.length ? [undefined] : []),
    ...last,
  ];
  return [
    { name: 'line', verbatim: true, values: rows.map((row) => row?.line ?? '⋮') },
    ...columns.map((position, index) => ({
      name: roles[index],
      heading: (
        <>
          {roles[index]} <small>{header[position - 1] ? `“${header[position - 1]}”` : `column ${position}`}</small>
        </>
      ),
      values: rows.map((row) => row?.values[index]),
    })),
  ];
}

function summaryOf({ rowCount, delimiter, decimal }: TableResult): string {
  const split = DELIMITERS.find(({ value }) => value === delimiter);
  return [
    counted(rowCount, 'row'),
    split && `split at ${split.title}`,
    `decimal ${decimal === ',' ? 'comma' : 'point'}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function Skipped({ skipped, skippedCount }: TableResult): ReactNode {
  return (
    <details className="remark skipped">
      <summary>{counted(skippedCount, 'line')} left out</summary>
      <ul>
        {skipped.map(({ line, reason, text }) => (
          <li key={line}>
            Line {line}, {reason === 'rule' ? 'ruled' : reason} <code>{text}</code>
          </li>
        ))}
        {skippedCount > skipped.length && <li>and {counted(skippedCount - skipped.length, 'more line')}</li>}
      </ul>
    </details>
  );
}

interface Props {
  answer: { solved?: { value: TableResult }; stale: boolean; failure?: Notice };
  /** What each column that was read is. */
  roles: string[];
}

/** How a table was read: the rows at both ends, and the lines that were left out. */
export function Preview({ answer: { solved, stale, failure }, roles }: Props): ReactNode {
  return (
    <figure className="figure table-preview" aria-label="As read" data-stale={stale}>
      <figcaption>
        <span className="figure-caption">
          {failure && solved ? 'The last table that could be read' : 'As read'}{' '}
          {solved && <small>{summaryOf(solved.value)}</small>}
        </span>
      </figcaption>
      {solved && <Table label="Rows as read" columns={previewColumns(solved.value, roles)} />}
      {solved && solved.value.skippedCount > 0 && <Skipped {...solved.value} />}
    </figure>
  );
}
