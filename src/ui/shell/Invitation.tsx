import './Invitation.css';
import type { ReactNode } from 'react';
import type { Notebook } from '../../notebook/document';
import { insertCell } from '../../notebook/edits';
import { loadViews } from '../cells/useViews';
import { useNotebook } from '../state/store';
import { addCells } from './adding';

/** With the weight 1, so that an integrand is integrated as it is typed. */
function insertPlainComparison(notebook: Notebook): string | undefined {
  const id = insertCell(notebook, 'compare', 0);
  Object.assign(notebook.cells[0], { measure: { form: 'weight', weight: '1', on: ['-1', '1'] } });
  return id;
}

const STARTS = [
  {
    title: 'Find a rule',
    hint: 'Type a weight, and take away its nodes and weights to any precision.',
    insert: (notebook: Notebook) => insertCell(notebook, 'rule', 0),
  },
  {
    title: 'Try an integral',
    hint: 'Type an integrand, drag the poles, and see which rule does best.',
    insert: insertPlainComparison,
  },
  {
    title: 'Write a page',
    hint: 'Begin with text and mathematics, then add sliders and plots to present.',
    insert: (notebook: Notebook) => insertCell(notebook, 'text', 0),
  },
];

async function begin(insert: (notebook: Notebook) => string | undefined): Promise<void> {
  await loadViews();
  // A second click, or another notebook, may have come while the views were loading.
  if (useNotebook.getState().notebook.cells.length === 0) addCells(0, insert);
}

/** What an empty notebook shows: the commonest ways to begin. */
export function Invitation(): ReactNode {
  return (
    <div className="invitation">
      <p>An empty notebook. Every cell starts as a working example, for you to change.</p>
      <div className="starts">
        {STARTS.map(({ title, hint, insert }) => (
          <button key={title} className="sheet-entry" onClick={() => void begin(insert)}>
            <strong>{title}</strong>
            <span>{hint}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
