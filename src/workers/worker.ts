/** The script that each worker runs. */
import { expose } from 'comlink';
import { dispatch } from '../numerics/tasks/dispatch';
import { FIRST_HANDLERS } from '../numerics/tasks/first';
import { createService, type Numerics } from './service';

const numerics: Numerics = {
  firstTasks: Object.keys(FIRST_HANDLERS),
  computeFirst: (task, options) => dispatch(FIRST_HANDLERS, task, options),
  loadAll: async () => (await import('../numerics')).compute,
};

expose(createService(numerics, (message) => self.postMessage(message)));
