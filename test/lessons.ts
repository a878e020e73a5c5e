import { readFileSync } from 'node:fs';
import { readNotebook } from '../src/notebook/format';
import { scopeOf } from '../src/notebook/scope';

/** A lesson as it ships, with its sliders at `values`. `cell` gives a copy of the cell of that name, with any changes. */
export function openLesson(id, values = {}) {
  const reading = readNotebook(JSON.parse(readFileSync(`public/lessons/${id}.json`, 'utf8')));
  if (!reading.ok) throw new Error(reading.error.message);
  const { notebook } = reading;
  const cell = (name, changes = {}) =>
    structuredClone({ ...notebook.cells.find((one) => one.name === name), ...changes });
  return { ...notebook, cell, scope: scopeOf(notebook.cells).assuming(values) };
}
