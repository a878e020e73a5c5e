/** Which columns of a table are the ones that are wanted. */
import { refuse } from '../failure';
import { warn } from '../job';
import { quoted } from './lines';
import { type Shape, bareName } from './shape';

/** A column that the caller needs. */
export interface Role {
  /** For messages, in the plural: "points". */
  name: string;
  /** The headings, in lower case and without units, that such a column usually has. */
  headings?: RegExp;
}

/** A column's number, from 1, or its heading. */
export type ColumnName = number | string;

export interface Choice {
  /** From 0, one for each role. */
  columns: number[];
  /** What picked them out. Other columns matter the less, the more is known. */
  by: 'user' | 'header' | 'position';
}

const fits = ({ headings }: Role, name?: string): boolean => headings?.test(bareName(name)) ?? false;
const listed = (roles: Role[]): string => roles.map(({ name }) => `the ${name}`).join(' and ');
const example = (columns: number[]): string => `[${columns.map((k) => k + 1).join(', ')}]`;

function matching(name: string, header: string[]): number[] {
  const by = (key: (text: string) => string): number[] =>
    header.flatMap((heading, k) => (heading !== '' && key(heading) === key(name) ? [k] : []));
  const exact = by((text) => text.trim());
  return exact.length > 0 ? exact : by(bareName);
}

/** How well a line would serve as the header: by the names that the user gave, or else by the usual ones. */
export function headerScore(names: string[], roles: Role[] = [], given: ColumnName[] = []): number {
  const asked = given.filter((name) => typeof name === 'string');
  return asked.length > 0
    ? asked.filter((name) => matching(name, names).length > 0).length
    : roles.filter((role) => names.some((name) => fits(role, name))).length;
}

export function givenColumns(given: ColumnName[], shape: Shape, header: string[], roles?: Role[]): Choice {
  if (roles && given.length !== roles.length) {
    const count = roles.length === 1 ? '1 entry' : `${roles.length} entries`;
    refuse('invalid-task', `columns must have ${count}, for ${listed(roles)}.`, 'columns');
  }
  const columns = given.map((name) => {
    if (typeof name === 'number') {
      if (name <= shape.cells.length) return name - 1;
      refuse(
        'bad-table',
        `There is no column ${name}: line ${shape.model.number} is ${quoted(shape.model.text)}.`,
        'columns',
      );
    }
    const found = matching(name, header);
    if (found.length === 1) return found[0];
    const cause = header.length > 0 ? `The header is ${quoted(header.join(', '))}` : 'The table has no header';
    const count = found.length > 0 ? 'Several columns are' : 'No column is';
    refuse('bad-table', `${count} named ${quoted(name)}. ${cause}. Give the column's number, from 1.`, 'columns');
  });
  if (new Set(columns).size < columns.length) refuse('invalid-task', 'columns names a column twice.', 'columns');
  return { columns, by: 'user' };
}

/** The columns whose headings say what they are, if there is just one for each role. */
function byHeadings(roles: Role[], header: string[]): number[] | undefined {
  const found = roles.map((role) => header.flatMap((name, k) => (fits(role, name) ? [k] : [])));
  return found.every(({ length }) => length === 1) ? found.flat() : undefined;
}

/** The columns of numbers in order, unless the header says otherwise. */
export function findColumns(shape: Shape, header: string[], roles: Role[] | undefined, field: string): Choice {
  const { numeric, model, cells, delimiter } = shape;
  if (!roles) return { columns: numeric, by: 'position' };
  const row = `Line ${model.number}, ${quoted(model.text)},`;
  if (numeric.length < roles.length) {
    const count = numeric.length === 1 ? 'only 1 number' : `only ${numeric.length} numbers`;
    refuse(
      'bad-table',
      `${row} has ${count}, and a row needs ${roles.length}: ${listed(roles)}. Add what is missing, or set delimiter if the row was not split as meant.`,
    );
  }

  // A row with more cells than the header may have been split at its decimal commas.
  const headed = cells.findLastIndex((cell) => cell !== '') < header.length ? byHeadings(roles, header) : undefined;
  if (headed) {
    if (headed.join() !== numeric.join()) {
      const taken = roles.map(({ name }, k) => `the ${name} are column ${headed[k] + 1}, ${quoted(header[headed[k]])}`);
      warn('table-columns', `Going by the header, ${taken.join(', and ')}. Set columns to choose others.`, field);
    }
    return { columns: headed, by: 'header' };
  }

  if (numeric.length > roles.length) {
    const commas =
      delimiter === ','
        ? ' If the commas are decimal marks, set decimal to "," and separate columns by semicolons.'
        : '';
    refuse(
      'ambiguous-table',
      `${row} has ${numeric.length} numbers, and only ${listed(roles)} are needed, one row a line. Set columns to say which they are, such as ${example(numeric.slice(-roles.length))}.${commas}`,
      'columns',
    );
  }
  roles.forEach((role, k) => {
    const heading = header[numeric[k]];
    const other = roles.findIndex((one) => fits(one, heading));
    if (other < 0 || fits(role, heading) || fits(roles[other], header[numeric[other]])) return;
    refuse(
      'ambiguous-table',
      `Column ${numeric[k] + 1} stands where the ${role.name} are expected, but its heading ${quoted(heading)} suggests the ${roles[other].name}. Set columns to those of ${listed(roles)}: ${example(numeric)} or ${example(numeric.toReversed())}.`,
      'columns',
    );
  });
  return { columns: numeric, by: 'position' };
}
