import { type ClipboardEvent, type ReactNode, useId } from 'react';
import { MessageList, useMessages } from '../../../frame/Messages';

/** A browser lays out all of a text area at every key, which past this length is felt. */
const EDITABLE_CHARACTERS = 50_000;
const EXCERPT = { lines: 40, characters: 4000 };

interface Props {
  text: string;
  /** The task field whose messages are shown here. */
  field: string;
  onEdit(text: string): void;
  onReplace(text: string): void;
}

const excerptOf = (text: string): string =>
  `${text.slice(0, EXCERPT.characters).split('\n').slice(0, EXCERPT.lines).join('\n')}\n…`;

/** A table's text. Of a long one only the beginning is shown, and it can be replaced but not edited. */
export function TableText({ text, field, onEdit, onReplace }: Props): ReactNode {
  const messagesId = useId();
  const messages = useMessages(field);
  const isLong = text.length > EDITABLE_CHARACTERS;

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (!pasted || (!isLong && pasted.length <= EDITABLE_CHARACTERS)) return;
    event.preventDefault();
    onReplace(pasted);
  }

  return (
    <>
      <textarea
        className="table-text"
        aria-label="Table"
        aria-description="Columns of numbers, as a spreadsheet or a CSV file has them. Headings and comments may stay."
        aria-invalid={messages.some(({ severity }) => severity === 'error')}
        aria-describedby={messages.length > 0 ? messagesId : undefined}
        placeholder="Paste the columns here, or drop a file."
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        readOnly={isLong}
        value={isLong ? excerptOf(text) : text}
        onChange={({ target }) => onEdit(target.value)}
        onPaste={onPaste}
      />
      {isLong && (
        <p className="remark">
          The beginning of {(text.length / 1e6).toPrecision(2)} MB, which is too long to edit here. Paste or open
          another, or{' '}
          <button className="link" onClick={() => onReplace('')}>
            clear it
          </button>
          .
        </p>
      )}
      <MessageList id={messagesId} messages={messages} />
    </>
  );
}
