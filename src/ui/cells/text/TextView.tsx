import './TextView.css';
import { Check, Pencil } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useDeferredValue, useState } from 'react';
import type { TextCell } from '../../../notebook/cells/text';
import { IconButton } from '../../widgets/IconButton';
import type { CellView, ViewProps } from '../view';

const Markdown = lazy(() => import('./Markdown'));

function TextView({ cell, edit }: ViewProps<TextCell>): ReactNode {
  const [editing, setEditing] = useState(false);
  const markdown = useDeferredValue(cell.markdown);
  return (
    <div className="text-cell">
      <div>
        {editing && (
          <textarea
            aria-label="Markdown"
            placeholder="Markdown, with mathematics between dollar signs"
            autoFocus
            rows={6}
            value={cell.markdown}
            onChange={({ target }) => edit((draft) => (draft.markdown = target.value))}
            onKeyDown={({ key }) => key === 'Escape' && setEditing(false)}
          />
        )}
        <div className="prose" onDoubleClick={() => setEditing(true)}>
          <Suspense>
            <Markdown>{markdown}</Markdown>
          </Suspense>
        </div>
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
