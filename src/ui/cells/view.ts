import type { ReactNode } from 'react';

/** Changes a value through an immer draft of it. */
export type Edit<T> = (recipe: (draft: T) => void) => void;

export interface ViewProps<C> {
  cell: C;
  edit: Edit<C>;
}

/** How a kind of cell appears. */
export interface CellView<C> {
  title: string;
  /** A line for the add menu. */
  purpose: string;
  /** Puts it in the second group of the add menu. */
  specialist?: boolean;
  /** Whether the view has the name in its form. Otherwise it stands in the margin. */
  showsName?: boolean;
  View(props: ViewProps<C>): ReactNode;
}

/** The `value` and `onChange` of a field that edits `owner[key]`. */
export function bind<T, K extends keyof T>(
  owner: T,
  edit: Edit<T>,
  key: K,
): { value: T[K]; onChange(value: T[K]): void } {
  return { value: owner[key], onChange: (value) => edit((draft) => (draft[key] = value)) };
}

/** Edits a part of what `edit` edits. */
export function within<T, P>(edit: Edit<T>, part: (draft: T) => P): Edit<P> {
  return (recipe) => edit((draft) => recipe(part(draft)));
}
