/** The saved form of a notebook. `docs/file-format.md` describes it; every later version must still read it. */
import * as v from 'valibot';
import type { Failure } from '../numerics/tasks/contract';
import { type Cell, type KindName, KINDS } from './cells/registry';
import { clipped, MOST_CELLS, type Notebook } from './document';
import { newId } from './ids';

export interface NotebookFile {
  app: 'quadrille';
  format: number;
  title: string;
  cells: unknown[];
}

/** `MIGRATIONS[i]` turns format i + 1 into format i + 2. A new optional field or a new kind of cell needs none. */
const MIGRATIONS: ((file: object) => object)[] = [];

export const FORMAT = MIGRATIONS.length + 1;

const mark = v.looseObject({ app: v.literal('quadrille') });
const header = v.looseObject({ format: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const body = v.object({ title: v.string(), cells: v.array(v.unknown()) });

export type NotebookReading = { ok: true; notebook: Notebook } | Failure;

export const refusal = (code: string, message: string): Failure => ({ ok: false, error: { code, message } });

export function readNotebook(file: unknown): NotebookReading {
  if (!v.is(mark, file)) {
    return refusal('not-a-notebook', 'This is not a Quadrille notebook: it does not say "app": "quadrille".');
  }
  if (!v.is(header, file)) {
    return refusal('damaged-notebook', 'This notebook is damaged: its "format" is not a whole number, such as 1.');
  }
  if (file.format > FORMAT) {
    return refusal(
      'newer-format',
      `This notebook is in format ${file.format}, and this version of Quadrille reads up to format ${FORMAT}. ` +
        'Open it in a newer version.',
    );
  }
  const current = MIGRATIONS.slice(file.format - 1).reduce<object>((older, migrate) => migrate(older), file);
  if (!v.is(body, current)) {
    return refusal(
      'damaged-notebook',
      'This notebook is damaged: it needs a "title" in quotes, and a list of "cells".',
    );
  }
  if (current.cells.length > MOST_CELLS) {
    return refusal('too-many-cells', `This notebook has ${current.cells.length} cells; the limit is ${MOST_CELLS}.`);
  }

  const ids = new Set<string>();
  const cells = current.cells.map(readCell).map((cell) => {
    const id = ids.has(cell.id) ? newId() : cell.id;
    ids.add(id);
    return { ...cell, id };
  });
  return { ok: true, notebook: { title: current.title, cells } };
}

function readCell(saved: unknown): Cell {
  const unreadable = (reason: string): Cell => ({ id: newId(), kind: 'unreadable', saved, reason });
  if (!v.is(v.looseObject({ kind: v.string() }), saved)) return unreadable('It does not say what kind of cell it is.');
  if (!Object.hasOwn(KINDS, saved.kind))
    return unreadable(`This version has no cells of the kind “${clipped(saved.kind, 60)}”.`);
  const parsed = v.safeParse(KINDS[saved.kind as KindName].schema, saved, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const field = clipped(v.getDotPath(parsed.issues[0]) ?? '', 60);
  return unreadable(`Its field “${field}” is missing, or not one that this version can read.`);
}

export function writeNotebook({ title, cells }: Notebook): NotebookFile {
  return {
    app: 'quadrille',
    format: FORMAT,
    title,
    cells: cells.map((cell) => (cell.kind === 'unreadable' ? cell.saved : cell)),
  };
}
