import type { ReactNode } from 'react';
import type { Other } from '../../../notebook/measures/change-form';
import type { Edit } from '../view';

export interface FormProps<M> {
  /** The name of the cell. */
  name: string;
  measure: M;
  edit: Edit<M>;
}

/** An entry in the list of ways to give a measure. */
export interface FormChoice<M> {
  value: string;
  title: string;
  group?: string;
  example(other: Other): M;
}

/** How one form of measure is edited. */
export interface FormView<M> {
  choices: FormChoice<M>[];
  /** The value of the choice that `measure` belongs to. */
  choiceOf(measure: M): string;
  /** They stand in the cell's row. */
  Fields(props: FormProps<M>): ReactNode;
  /** What needs the whole width, under the row. */
  Body?(props: FormProps<M>): ReactNode;
}
