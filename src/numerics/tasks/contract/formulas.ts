/** Formulas and tables. */
import type { Notice } from '../../failure';
import type { Expression, TableKind } from '../../measures/spec';
import type { Table, TableSource } from '../../tables/read';
import type { ComplexOf, Decimal, Span, Success, TaskOptions } from './common';

export interface EvaluateTask extends TaskOptions {
  task: 'evaluate';
  expression: Expression;
}
export interface EvaluateResult extends Success {
  value: Decimal | ComplexOf<Decimal>;
}

/** A formula in t at listed points, or at evenly spaced ones. */
export interface ValuesTask extends TaskOptions {
  task: 'values';
  f: Expression;
  at: Expression[] | { from: Expression; to: Expression; count: number };
}
/** A point where the formula has no value has an `error` in place of one. */
export interface ValuesRow {
  t: Decimal;
  value?: Decimal | ComplexOf<Decimal>;
  error?: Notice;
}
export interface ValuesResult extends Success {
  rows: ValuesRow[];
}

/** A formula on a window, for a plot. Its narrow features and jumps get points of their own. */
export interface CurveTask extends TaskOptions {
  task: 'curve';
  f: Expression;
  window: Span;
}
export interface CurveResult extends Success {
  t: number[];
  /** The real parts; null where the formula is infinite or undefined. */
  values: (number | null)[];
  /** Present where the formula is not real everywhere. */
  imaginary?: (number | null)[];
}

/** Shows how a table is read. Its numbers are not computed but exact, and `correctDigits` is 0. */
export interface TableTask extends TaskOptions, TableSource {
  task: 'table';
  /** Reads the columns that this kind of measure needs; without it, all columns of numbers. */
  as?: TableKind;
}
export interface TableRow {
  line: number;
  /** Exact, as in "-1.5e-3" or "1/3". */
  values: string[];
}
export interface TableResult
  extends Success, Pick<Table, 'delimiter' | 'decimal' | 'header' | 'skipped' | 'skippedCount'> {
  /** Where the values of a row come from: the numbers of their columns, from 1. */
  columns: number[];
  rowCount: number;
  /** The first five rows, and up to five more from the end. */
  first: TableRow[];
  last: TableRow[];
}

/** Finds the singularities of an integrand nearest to a range. */
export interface PolesTask extends TaskOptions {
  task: 'poles';
  f: Expression;
  on: Expression[];
  /** How many poles are wanted, a conjugate pair counting as one; 8 by default. */
  count?: number;
}
export interface PolesResult extends Success {
  /** Nearest to the range first; one entry for a conjugate pair, with im > 0. Removable ones are left out. */
  poles: { at: ComplexOf<Decimal>; order: number }[];
  /** Branch points and essential singularities, which no pole matches; likewise nearest first. */
  branchPoints: { at: ComplexOf<Decimal>; kind: 'branch' | 'essential' }[];
}

export interface FormulaTasks {
  evaluate: [EvaluateTask, EvaluateResult];
  values: [ValuesTask, ValuesResult];
  curve: [CurveTask, CurveResult];
  table: [TableTask, TableResult];
  poles: [PolesTask, PolesResult];
}
