/** Going on past a refusal, for the parts of a task that it can do without. Running out of work ends the whole task. */
import { Refusal } from './failure';

/** The result of `action`, or the refusal that it met. */
export function attempt<T>(action: () => T): T | Refusal {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal) || error.notice.code === 'too-much-work') throw error;
    return error;
  }
}

/** The same where the reason does not matter. */
export function unlessRefused<T>(action: () => T): T | undefined {
  const outcome = attempt(action);
  return outcome instanceof Refusal ? undefined : outcome;
}
