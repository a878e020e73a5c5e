import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { renameCell } from '../../notebook/edits';
import { renameProblem } from '../../notebook/names';
import { errors } from '../frame/activity';
import { useCell } from '../frame/context';
import { MessageList, useMessages } from '../frame/Messages';
import { editNotebook, useNotebook } from '../state/store';
import { Input } from './Input';

/** Renames on Enter or on leaving, not at each key: the names on the way could be another cell's, or `t`. */
export function NameField({ name }: { name: string }): ReactNode {
  const { id } = useCell();
  const messagesId = useId();
  const [draft, setDraft] = useState<string>();
  const problem = useNotebook(({ notebook }) =>
    draft === undefined ? undefined : renameProblem(notebook.cells, id, draft.trim()),
  );
  const reported = useMessages('name');
  const messages = problem ? errors([{ code: 'bad-name', message: `${problem} It is still “${name}”.` }]) : reported;

  function commit(): void {
    if (draft === undefined || problem) return;
    editNotebook((notebook) => renameCell(notebook, id, draft.trim()));
    setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape' || draft === undefined) return;
    event.preventDefault();
    setDraft(undefined);
  }

  return (
    <>
      <Input
        className="name plain"
        aria-label="Name"
        aria-description="What other cells call this one. Enter renames it wherever it is used."
        aria-invalid={messages.length > 0}
        aria-describedby={messages.length > 0 ? messagesId : undefined}
        data-uncommitted={draft !== undefined}
        least={1}
        value={draft ?? name}
        onChange={setDraft}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      <MessageList id={messagesId} messages={messages} />
    </>
  );
}
