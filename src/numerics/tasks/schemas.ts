/** The shapes that tasks share, with messages that name the field. */
import * as v from 'valibot';
import { refuse } from '../failure';
import { LIMITS } from '../limits';
import type { MeasureSpec } from '../measures/spec';
import { DELIMITERS } from '../tables/cells';
import { DECIMAL_MARKS } from '../tables/numerals';

export const expression = v.union(
  [
    v.string(),
    v.pipe(
      v.number(),
      v.check((x) => !Number.isNaN(x), 'must be a number'),
    ),
  ],
  'must be a formula or a number',
);

export function wholeNumber(least: number, most: number): v.GenericSchema<number> {
  const message = `must be a whole number from ${least.toLocaleString('en')} to ${most.toLocaleString('en')}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

export function oneOf<const T extends readonly string[]>(options: T): v.PicklistSchema<T, string> {
  return v.picklist(options, `must be one of: ${options.join(', ')}`);
}

export function listOf<T>(item: v.GenericSchema<T>, least: number, most: number): v.GenericSchema<T[]> {
  const list = v.pipe(
    v.custom<unknown[]>(Array.isArray, 'must be a list'),
    v.minLength(least, `must have at least ${least} ${least === 1 ? 'entry' : 'entries'}`),
    v.maxLength(most, `may have at most ${most.toLocaleString('en')} entries`),
    v.array(item),
  );
  return list as v.GenericSchema<T[]>;
}

export const flag = v.optional(v.boolean('must be true or false'));
const finite = v.pipe(v.number('must be a number'), v.finite('must be finite'));
export const span = v.pipe(
  v.tuple([finite, finite], 'must be two numbers'),
  v.check(([from, to]) => from < to, 'must increase'),
);

const isObject = (input: unknown): input is object =>
  typeof input === 'object' && input !== null && !Array.isArray(input);

const NO_FILES = 'is for the command line: here no file is read, so give the text of the file as “table”';

export const tableFields = {
  tableFile: v.optional(v.never(NO_FILES)),
  table: v.string('must be text'),
  as: oneOf(['masses', 'density', 'samples']),
  delimiter: v.optional(v.picklist(DELIMITERS, 'must be ",", ";", "|", a tab or a space')),
  decimal: v.optional(v.picklist(DECIMAL_MARKS, 'must be "." or ","')),
  columns: v.optional(
    listOf(v.union([v.string(), wholeNumber(1, LIMITS.n)], 'must be a heading, or a number from 1'), 1, LIMITS.n),
  ),
};

const sequence = v.lazy((input) => (Array.isArray(input) ? listOf(expression, 1, 2 * LIMITS.n + 2) : expression));

function measureWithin(depth: number): v.GenericSchema<MeasureSpec> {
  return v.lazy((input) => {
    if (depth > LIMITS.measureDepth) return v.never(`lies more than ${LIMITS.measureDepth} measures deep`);
    if (isObject(input) && 'family' in input) {
      return v.objectWithRest({ family: v.string('must be a name'), signed: flag }, v.optional(expression));
    }
    const inner = measureWithin(depth + 1);
    // Each form, by the field that marks it.
    const forms: Record<string, v.ObjectEntries> = {
      weight: { weight: expression, on: listOf(expression, 2, 1000) },
      points: { points: listOf(expression, 1, LIMITS.tableRows), masses: listOf(expression, 1, LIMITS.tableRows) },
      table: tableFields,
      tableFile: tableFields,
      sum: { sum: listOf(inner, 1, 1000) },
      moments: { moments: sequence, basis: v.optional(inner) },
      alpha: { alpha: sequence, beta: sequence },
      induced: { base: inner, induced: wholeNumber(0, LIMITS.plottedDegree) },
      base: { base: inner, times: expression },
    };
    const form = isObject(input) ? Object.keys(forms).find((key) => key in input) : undefined;
    if (!form) return v.never(`must be an object with one of the fields family, ${Object.keys(forms).join(', ')}`);
    return v.strictObject({ ...forms[form], signed: flag });
  }) as v.GenericSchema<MeasureSpec>;
}

export const measure = measureWithin(0);

const index = wholeNumber(-1e15, 1e15);
export const poles = listOf(
  v.strictObject({
    at: expression,
    order: v.optional(wholeNumber(1, LIMITS.poles)),
    k: v.optional(
      v.tuple([index, v.union([index, v.literal('inf')], 'must be a whole number or "inf"')], 'must be [from, to]'),
    ),
    skip: v.optional(listOf(index, 0, LIMITS.poles)),
  }),
  0,
  LIMITS.poles,
);

export const poleOptions = {
  poles: v.optional(poles),
  nearest: v.optional(
    v.union([oneOf(['2n', 'n']), wholeNumber(0, LIMITS.poles)], 'must be "2n", "n" or a whole number'),
  ),
};

/** The fields of every task. */
export const options = {
  parameters: v.optional(v.record(v.string(), expression, 'must be an object')),
  digits: v.optional(wholeNumber(1, LIMITS.digits)),
  workingDigits: v.optional(
    v.union(
      [v.literal('double'), wholeNumber(1, LIMITS.digits)],
      `must be "double" or a whole number up to ${LIMITS.digits}`,
    ),
  ),
};

export function validate<T>(schema: v.GenericSchema<unknown, T>, input: unknown): T {
  const parsed = v.safeParse(schema, input, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const field = v.getDotPath(issue) ?? undefined;
  const code = issue.type === 'max_value' || issue.type === 'max_length' ? 'limit' : 'invalid-task';
  if (!issue.type.includes('object')) refuse(code, `${field ?? 'The task'} ${issue.message}.`, field);
  const problem =
    issue.expected === 'never' ? 'is not a field here' : issue.input === undefined ? 'is missing' : 'must be an object';
  refuse(code, `${field ?? 'The task'} ${problem}.`, field);
}
