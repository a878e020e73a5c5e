import type { ReactNode } from 'react';
import { readList } from '../../notebook/lists';
import type { Variable } from '../../notebook/slots';
import { useCell } from '../frame/context';
import { Reading } from './Reading';
import { TextField, type TextFieldProps } from './TextField';

interface Props extends TextFieldProps {
  /** Of a single formula. The entries of a list have none. */
  variable: Variable;
  /** The left side of the reading, in TeX. */
  tex: string;
  /** What a message calls an entry, by its position from 0. */
  entryName(index: number): string;
}

/** Enough to see that a list was cut where it was meant to be. */
const TYPESET_ENTRIES = 4;

/** A formula or a list, with its reading. */
export function ListField({ variable, tex, entryName, ...text }: Props): ReactNode {
  const { readFormula } = useCell().scope;
  const list = readList(text.value);
  const isList = Array.isArray(list);
  const readings = isList
    ? list.slice(0, TYPESET_ENTRIES).map((entry) => readFormula(entry, 'none'))
    : [readFormula(list, variable)];
  const parts = readings.flatMap((reading) => (reading.ok ? reading.tex : []));
  const rest = isList && list.length > TYPESET_ENTRIES ? String.raw`,\ \dots \quad \text{(${list.length} in all)}` : '';
  const partAt = (field: string): string | undefined => {
    const index = field.slice(text.field.length + 1);
    return isList && /^\d+$/.test(index) ? entryName(Number(index)) : undefined;
  };
  return (
    <>
      <TextField completes {...text} partAt={partAt} />
      <Reading tex={parts.length === readings.length ? `${tex} = ${parts.join(',\\ ')}${rest}` : undefined} />
    </>
  );
}
