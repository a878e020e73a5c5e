import { useRef, useState } from 'react';
import { decodeText } from '../../../../notebook/files/decode-text';
import type { TableMeasure } from '../../../../notebook/measures/table';
import { errors } from '../../../frame/activity';
import { useReport } from '../../../frame/useReport';
import type { Edit } from '../../view';

/** What a whole notebook may hold. */
const MOST_MEGABYTES = 50;

export type TypedTable = Omit<TableMeasure, 'form' | 'as'>;

interface TableFile {
  open(file: File): void;
  replace(text: string): void;
}

/** Puts another table in place of this one. If it cannot, the old one stays, and the field `file` says why. */
export function useTableFile(edit: Edit<TypedTable>): TableFile {
  const [failure, setFailure] = useState<string>();
  const newest = useRef<File>(undefined);
  useReport({
    messages: failure
      ? errors([{ code: 'bad-file', message: `${failure} The table is as it was.`, field: 'file' }])
      : [],
  });

  function fits(size: number, what: string): boolean {
    const megabytes = Math.ceil(size / 1e6);
    setFailure(
      megabytes > MOST_MEGABYTES ? `${what} has ${megabytes} MB, and the limit is ${MOST_MEGABYTES} MB.` : undefined,
    );
    return megabytes <= MOST_MEGABYTES;
  }

  // The answers that the old table needed could misread the new one, unless it is the same file again.
  const put = (table: string, file: string): void =>
    edit((draft) => {
      Object.assign(draft, (!file || file !== draft.file) && { delimiter: '', decimal: '', columns: '' }, {
        table,
        file,
      });
    });

  async function read(file: File): Promise<void> {
    const text = decodeText(new Uint8Array(await file.arrayBuffer()));
    if (newest.current !== file) return;
    if (text.includes('\0'))
      setFailure(`“${file.name}” is not plain text. From a spreadsheet, save it as CSV, or copy and paste its cells.`);
    else put(text, file.name);
  }

  return {
    open(file) {
      newest.current = file;
      if (fits(file.size, `“${file.name}”`)) read(file).catch(() => setFailure(`“${file.name}” could not be read.`));
    },
    replace(text) {
      newest.current = undefined;
      if (fits(text.length, 'The pasted text')) put(text, '');
    },
  };
}
