/** Measures and poles as a task gives them. */
import type { TableSource } from '../tables/read';

/** A formula. A JSON number means its shortest decimal. */
export type Expression = string | number;
/** A formula in k, or its values from k = 0. */
export type Sequence = Expression | Expression[];

/** Points and masses; points and values of a piecewise linear weight; or points that each have the mass 1/N. */
export type TableKind = 'masses' | 'density' | 'samples';

export type MeasureSpec = (
  | { weight: Expression; on: Expression[] }
  | { family: string; [parameter: string]: Expression | boolean | undefined }
  | { points: Expression[]; masses: Expression[] }
  | (TableSource & { as: TableKind })
  | { sum: MeasureSpec[] }
  | { moments: Sequence; basis?: MeasureSpec }
  | { alpha: Sequence; beta: Sequence }
  | { base: MeasureSpec; times: Expression }
  /** The base times the square of its monic polynomial of that degree. */
  | { base: MeasureSpec; induced: number }
) & {
  /** Allows negative weights, and asks for formal orthogonality. */
  signed?: boolean;
};

export interface PoleSpec {
  /** A non-real pole stands for itself and its conjugate. */
  at: Expression;
  order?: number;
  /** Makes `at` a sequence in k. An open end needs the task's `nearest`. */
  k?: [from: number, to: number | 'inf'];
  /** Values of k to leave out. */
  skip?: number[];
}
