import './Messages.css';
import { type ReactNode, useId, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { insertParameter } from '../../notebook/edits';
import { renameProblem } from '../../notebook/names';
import { editNotebook, useNotebook } from '../state/store';
import { enter, type Message, messagesAt } from './activity';
import { useCell } from './context';

/** Claims the messages about `field` and what lies under it; `''` claims all that no other field does. */
export function useMessages(field: string | undefined): Message[] {
  const { activity } = useCell();
  const id = useId();
  useLayoutEffect(
    () => (field === undefined ? undefined : enter(activity, 'claims', id, field)),
    [activity, id, field],
  );
  return useStore(
    activity,
    useShallow((state) => messagesAt(state, field)),
  );
}

interface ListProps {
  messages: Message[];
  id?: string;
  /** Names the part that a message is about, from its field, where the control has several. */
  partAt?(field: string): string | undefined;
}

export function MessageList({ messages, id, partAt }: ListProps): ReactNode {
  if (messages.length === 0) return null;
  const where = (field = ''): string | undefined =>
    field.startsWith('parameters.') ? field.slice('parameters.'.length) : partAt?.(field);
  return (
    <div className="messages" id={id}>
      {messages.map(({ severity, message, code, name, field }) => (
        <p key={message} className={`message ${severity}`} role={severity === 'error' ? 'alert' : 'status'}>
          {where(field) && `In ${where(field)}: `}
          {message}
          {code === 'unknown-name' && name && <SliderOffer name={name} />}
        </p>
      ))}
    </div>
  );
}

/** Without `field`, shows the messages that nothing has claimed. */
export function Messages({ field }: { field?: string }): ReactNode {
  return <MessageList messages={useMessages(field)} />;
}

function SliderOffer({ name }: { name: string }): ReactNode {
  const { id } = useCell();
  const isFree = useNotebook(({ notebook }) => !renameProblem(notebook.cells, '', name));
  return (
    isFree && (
      <button className="link" onClick={() => editNotebook((notebook) => insertParameter(notebook, name, id))}>
        Add a slider for {name}
      </button>
    )
  );
}
