/** The table of a fit, and the task `data-table`, which shows how it is read. */
import * as v from 'valibot';
import { warn } from '../../job';
import { LIMITS } from '../../limits';
import type { Role } from '../../tables/columns';
import { type Table, readTable } from '../../tables/read';
import { quoted } from '../../tables/lines';
import { bareName } from '../../tables/shape';
import type { DataSpec, DataTableTask } from '../contract';
import { handler } from '../handler';
import { ROLES } from '../measures/table';
import { flag, tableFields, wholeNumber } from '../schemas';
import { previewOf } from '../table';

const VALUES: Role = { name: 'values', headings: /^(?:[yf]|values?|data|observed|measured|response)(?:_?[ijk0])?$/ };
const WEIGHTS: Role = { name: 'weights', headings: /^(?:w|weights?|mass(?:es)?)(?:_?[ijk])?$/ };

const UNCERTAINTIES =
  /^(?:[yf]_?)?(?:σ|sigma|err(?:ors?)?|uncertaint(?:y|ies)|s[de]|std_?(?:dev|err)?|var(?:iance)?)(?:_?[yf])?$/;

function derivativeRole(order: number): Role {
  const short = order === 1 ? '|d[yf](?:/d[xt])?|slopes?|derivatives?' : '';
  return {
    name: order === 1 ? 'first derivatives' : `derivatives of order ${order}`,
    headings: new RegExp(`^(?:[yf]['′]{${order}}|d${order}[yf](?:/d[xt]${order})?${short})$`),
  };
}

const { table, tableFile, delimiter, decimal, columns } = tableFields;
export const data = v.strictObject({ tableFile, table, delimiter, decimal, columns, weighted: flag });

export function readData(spec: DataSpec, derivatives: number): Table {
  const slopes = Array.from({ length: derivatives }, (_, k) => derivativeRole(k + 1));
  const roles = [ROLES.masses[0], VALUES, ...slopes, ...(spec.weighted ? [WEIGHTS] : [])];
  const read = readTable(spec, roles, 'data');
  roles.forEach((role, k) => {
    const heading = read.header[read.positions[k] - 1];
    const suggests = (pattern?: RegExp): boolean => pattern?.test(bareName(heading)) ?? false;
    if (k < 2 || !(suggests(UNCERTAINTIES) || (role !== WEIGHTS && suggests(WEIGHTS.headings)))) return;
    const hint = role === WEIGHTS ? 'The weight for a standard error σ is 1/σ².' : 'Set columns if that is not meant.';
    warn(
      'doubtful-column',
      `The column ${quoted(heading)} is taken as it stands for the ${role.name}. ${hint}`,
      'data.table',
    );
  });
  return read;
}

export const dataTableTask = handler<DataTableTask>(
  { data, derivatives: v.optional(wholeNumber(0, LIMITS.derivatives)) },
  (task) => previewOf(readData(task.data, task.derivatives ?? 0)),
);
