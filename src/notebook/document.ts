import type { Cell } from './cells/registry';

export interface Notebook {
  title: string;
  cells: Cell[];
}

export const MOST_CELLS = 500;

export const emptyNotebook = (): Notebook => ({ title: '', cells: [] });

export const LONGEST_TITLE = 1000;

export const shownTitle = (title: string): string => title.trim() || 'Untitled';

/** The title of a notebook that was made from another, as in “Poles (copy)”. */
export function copyTitle(title: string, remark: string): string {
  const suffix = ` (${remark})`;
  return shownTitle(title).slice(0, LONGEST_TITLE - suffix.length) + suffix;
}

/** The beginning of text that may be of any length. */
export const clipped = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);
