/** A table of the page as CSV. */
import { type CsvColumn, csvLines } from '../../notebook/export/csv';
import type { Column, Entry } from '../numbers/columns';
import { linesBlob } from './lines-blob';

const isComplex = (entry: Entry): entry is Extract<Entry, object> => typeof entry === 'object' && entry !== null;

/** A complex column becomes two, since no reader of CSV knows complex numbers. */
function csvColumns({ name, values }: Column): CsvColumn[] {
  if (ArrayBuffer.isView(values)) return [{ heading: name, values: values as ArrayLike<number> }];
  const entries = Array.from(values);
  const re = entries.map((entry) => (isComplex(entry) ? entry.re : entry));
  if (!entries.some(isComplex)) return [{ heading: name, values: re }];
  const im = entries.map((entry) => (isComplex(entry) ? entry.im : entry === null || entry === undefined ? null : 0));
  return [
    { heading: `Re ${name}`, values: re },
    { heading: `Im ${name}`, values: im },
  ];
}

/** What the page shows by greying digits out. */
function digitsText({ name, values, right, verbatim }: Column): string[] {
  if (verbatim) return [];
  if (right === undefined) return [`${name}: not stated`];
  if (typeof right === 'number') return [`${name}: ${right}`];
  let [least, most] = [Infinity, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === null || values[row] === undefined) continue;
    const count = Math.max(0, right(row));
    [least, most] = [Math.min(least, count), Math.max(most, count)];
  }
  return least > most ? [] : [`${name}: ${least === most ? least : `${least} to ${most}`}`];
}

/** With `checked`, the lines of `about` already say how many digits are right. */
export function tableCsv(about: string[], columns: Column[], checked: boolean): Promise<Blob> {
  const digits = checked
    ? []
    : columns.some(({ right }) => right !== undefined)
      ? [`Right digits, by column. ${columns.flatMap(digitsText).join('; ')}`]
      : ['Right digits: not stated. The numbers are as they are plotted or shown.'];
  return linesBlob(csvLines([...about, ...digits], columns.flatMap(csvColumns)), 'text/csv');
}
