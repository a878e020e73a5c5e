import './TextView.css';
import { Check, Pencil } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useDeferredValue, useState } from 'react';
import type { TextCell } from '../../../notebook/cells/text';
import { clipped } from '../../../notebook/document';
import { IconButton } from '../../widgets/IconButton';
import type { CellView, ViewProps } from '../view';
import { LONGEST_TEXT, textProblem } from './limits';

const Markdown = lazy(() => import('./Markdown'));

/** A browser lays out all of a text area at every key. */
const EDITABLE_CHARACTERS = 200_000;

function TextView({ cell, edit }: ViewProps<TextCell>): ReactNode {
  const [editing, setEditing] = useState(false);
  const markdown = useDeferredValue(cell.markdown);
  const problem = textProblem(markdown);
  const isEditable = cell.markdown.length <= EDITABLE_CHARACTERS;
  return (
    <div className="text-cell">
      <div>
        {editing && (
          <textarea
            aria-label="Markdown"
            placeholder="Markdown, with mathematics between dollar signs"
            autoFocus
            rows={6}
            readOnly={!isEditable}
            value={clipped(cell.markdown, EDITABLE_CHARACTERS)}
            onChange={({ target }) => edit((draft) => (draft.markdown = target.value))}
            onKeyDown={({ key }) => key === 'Escape' && setEditing(false)}
          />
        )}
        <div className="prose" onDoubleClick={() => setEditing(true)}>
          {problem ? (
            <pre className="as-typed" tabIndex={0}>
              {clipped(markdown, LONGEST_TEXT)}
            </pre>
          ) : (
            <Suspense fallback={<p className="unset">{markdown}</p>}>
              <Markdown>{markdown}</Markdown>
            </Suspense>
          )}
        </div>
        {problem && (
          <p className="message warning">
            This text is shown as it was typed. {problem}
            {!isEditable && ' It is too long to edit here, and the notebook’s file has all of it.'}
          </p>
        )}
      </div>
      <IconButton
        icon={editing ? Check : Pencil}
        label={editing ? 'Finish editing' : 'Edit the text'}
        onClick={() => setEditing(!editing)}
      />
    </div>
  );
}

export const text: CellView<TextCell> = {
  title: 'Text',
  purpose: 'Prose, with Markdown and mathematics',
  View: TextView,
};
