/** The script that each worker runs. */
import { expose } from 'comlink';
import { dispatch } from '../numerics/tasks/dispatch';
import { FIRST_HANDLERS } from '../numerics/tasks/first';
import { type Compute, createService } from './service';

async function load(name: string): Promise<Compute> {
  if (Object.hasOwn(FIRST_HANDLERS, name)) return (task, options) => dispatch(FIRST_HANDLERS, task, options);
  return (await import('../numerics')).compute;
}

expose(createService(load, (message) => self.postMessage(message)));
