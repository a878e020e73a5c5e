import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Task } from '../../../numerics/tasks/contract';
import { errors } from '../../frame/activity';
import { useCell } from '../../frame/context';
import { MessageList } from '../../frame/Messages';
import { type Answer, QUIET, useTask } from '../../frame/useTask';

/** A task of a tab. Its failure belongs in the tab and at no field, unless the rule itself has failed in the same way. */
export function useTabTask<T extends Task>(task: T | undefined): Answer<T> & { messages: ReactNode } {
  const answer = useTask(task, QUIET);
  const { failure } = answer;
  const told = useStore(useCell().activity, ({ reports }) =>
    Object.values(reports).some(({ messages }) => messages.some(({ message }) => message === failure?.message)),
  );
  return { ...answer, messages: <MessageList messages={failure && !told ? errors([failure]) : []} /> };
}
