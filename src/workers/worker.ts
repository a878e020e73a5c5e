/** The script that each worker runs. */
import { expose } from 'comlink';
import { compute } from '../numerics';
import { createService } from './service';

expose(createService(compute, (message) => self.postMessage(message)));
