/** One drawn member of a family, written out as an Adaptive cell. */
import * as v from 'valibot';
import type { Family } from '../../../numerics/adaptive/families';
import { renameInFormula } from '../../../numerics/formula/reading';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';
import type { Notebook } from '../../document';
import { insertCell } from '../../edits';
import { type AdaptiveCell, schema } from '../adaptive/schema';

/** A bracketed positive number between operators needs no brackets. Before a name or a bracket it would. */
const NEEDLESS_BRACKETS = /(^|[-+*/^(,<>?:]\s*)\((\d[\d.]*)\)(?=\s*($|[-+*/^),<>?:]))/g;

/** The formula with numbers for its random names. They are written in full, so that the run is the same one. */
export function withNumbers(text: string, { random, derived = {} }: Family, drawn: number[]): string {
  const replacements = [...Object.entries(derived), ...random.map(({ name }, index) => [name, String(drawn[index])])];
  const replaced = replacements.reduce((formula, [name, value]) => renameInFormula(formula, name, `(${value})`), text);
  return replaced.replace(NEEDLESS_BRACKETS, '$1$2');
}

export type Member = Pick<AdaptiveCell, 'f' | 'on' | 'methods' | 'tolerance'>;

export function memberOf(family: Family, drawn: number[], method: IntegrationMethod, tolerance: string): Member {
  const [f, ...on] = [family.f, ...family.on].map((text) => withNumbers(text, family, drawn));
  return { f, on, tolerance, methods: method === 'auto' ? [method] : ['auto', method] };
}

/** Inserts the cell after another, and gives its id; nothing if there is no room. */
export function insertMember(notebook: Notebook, afterId: string, member: Member): string | undefined {
  const index = notebook.cells.findIndex(({ id }) => id === afterId) + 1;
  const id = insertCell(notebook, 'adaptive', index);
  if (id) notebook.cells[index] = v.parse(schema, { ...notebook.cells[index], ...member });
  return id;
}
