import './TextView.css';
import { Check, Pencil } from 'lucide-react';
import { type KeyboardEvent, lazy, type ReactNode, Suspense, useDeferredValue, useRef, useState } from 'react';
import type { TextCell } from '../../../notebook/cells/text';
import { clipped } from '../../../notebook/document';
import { useMedium } from '../../present/medium';
import { IconButton } from '../../widgets/IconButton';
import { fresh } from '../fresh';
import type { CellView, ViewProps } from '../view';
import { LONGEST_TEXT, textProblem } from './limits';

const Markdown = lazy(() => import('./Markdown'));

/** A browser lays out all of a text area at every key. */
const EDITABLE_CHARACTERS = 200_000;

function TextView({ cell, edit }: ViewProps<TextCell>): ReactNode {
  const [editing, setEditing] = useState(fresh.id === cell.id);
  if (useMedium() !== 'screen' && editing) setEditing(false);
  const button = useRef<HTMLButtonElement>(null);
  const markdown = useDeferredValue(cell.markdown);
  const problem = textProblem(markdown);
  const isEditable = cell.markdown.length <= EDITABLE_CHARACTERS;

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    button.current!.focus();
    setEditing(false);
  }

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
            // Typing replaces the example.
            onFocus={({ target }) => fresh.id === cell.id && target.select()}
            onKeyDown={onKeyDown}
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
        ref={button}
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
