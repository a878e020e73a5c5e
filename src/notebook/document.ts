import type { Cell } from './cells/registry';

export interface Notebook {
  title: string;
  cells: Cell[];
}

export const MOST_CELLS = 500;

export const emptyNotebook = (): Notebook => ({ title: '', cells: [] });
