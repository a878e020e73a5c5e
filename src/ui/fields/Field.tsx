import './Field.css';
import { type ReactNode, useId } from 'react';
import { MessageList, useMessages } from '../frame/Messages';

export interface FieldProps<T = string> {
  /** The accessible name. */
  label: string;
  /** What stands before the control, if that is not the label; `null` for nothing. */
  caption?: ReactNode;
  /** The task field whose messages are shown here, such as `measure.on.1`. */
  field: string;
  /** One plain line on what to enter. `HelpLine` shows it, and screen readers say it unless there is a message. */
  help?: string;
  /** Names the part of the value that a message is about, from the message's own field. */
  partAt?(field: string): string | undefined;
  value: T;
  onChange(value: T): void;
}

export interface ControlProps {
  id: string;
  'aria-label': string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
  'aria-description': string | undefined;
}

interface Props extends Pick<FieldProps, 'label' | 'caption' | 'field' | 'help' | 'partAt'> {
  control(props: ControlProps): ReactNode;
  /** Stands after the control. */
  children?: ReactNode;
}

/** A control with its caption and its messages. It belongs in a `.row` or a `.cluster`. */
export function Field({ label, caption = label, field, help, partAt, control, children }: Props): ReactNode {
  const id = useId();
  const messages = useMessages(field);
  const messagesId = messages.length > 0 ? `${id}-messages` : undefined;
  const invalid = messages.some(({ severity }) => severity === 'error');
  return (
    <>
      <span className="field">
        {caption && <label htmlFor={id}>{caption}</label>}
        {control({
          id,
          'aria-label': label,
          'aria-invalid': invalid,
          'aria-describedby': messagesId,
          'aria-description': help,
        })}
        {children}
      </span>
      <MessageList id={messagesId} messages={messages} partAt={partAt} />
    </>
  );
}
