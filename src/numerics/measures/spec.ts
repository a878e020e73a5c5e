/** Measures and poles as a task gives them. */

/** A formula. A JSON number means its shortest decimal. */
export type Expression = string | number;

export type MeasureSpec = (
  | { weight: Expression; on: Expression[] }
  | { family: string; [parameter: string]: Expression | boolean | undefined }
  | { points: Expression[]; masses: Expression[] }
) & { signed?: boolean };

export interface PoleSpec {
  /** A non-real pole stands for itself and its conjugate. */
  at: Expression;
  order?: number;
  /** Makes `at` a sequence in k. An open end needs the task's `nearest`. */
  k?: [from: number, to: number | 'inf'];
  /** Values of k to leave out. */
  skip?: number[];
}
