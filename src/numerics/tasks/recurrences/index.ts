import type { RecurrenceTasks } from '../contract';
import type { Handlers } from '../handler';

export const recurrencesHandlers: Handlers<RecurrenceTasks> = {};
