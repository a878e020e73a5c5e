/** What a task is made of: a schema, and a function from the checked fields to a result. */
import * as v from 'valibot';
import { Scope } from '../formula/bind';
import { warn } from '../job';
import { forgetValues } from '../special/memory';
import type { SuccessOf, Task, TaskOptions, Tasks } from './contract';
import { options, validate } from './schemas';

export type Answer<T extends Task> = Omit<SuccessOf<T>, 'ok' | 'warnings'>;
export type Handler<T extends Task> = (input: object) => Answer<T>;
/** One for each task of a group of the contract. */
export type Handlers<Group> = { [Name in keyof Group & keyof Tasks]: Handler<Tasks[Name][0]> };

export function handler<T extends Task>(
  fields: { [Name in Exclude<keyof T, 'task' | keyof TaskOptions>]-?: v.GenericSchema<unknown, T[Name]> },
  run: (task: T, scope: Scope) => Answer<T>,
): Handler<T> {
  const entries = { ...options, ...fields };
  const schema = v.object(entries) as unknown as v.GenericSchema<unknown, T>;
  return (input) => {
    const task = validate(schema, input);
    for (const [name, value] of Object.entries(input)) {
      if (name !== 'task' && !(name in entries) && value !== undefined) {
        warn('unknown-field', `This task has no field “${name}”, which was ignored.`, name);
      }
    }
    forgetValues();
    return run(task, new Scope(task.parameters));
  };
}
