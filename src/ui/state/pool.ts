import { createPool } from '../../workers';
import script from '../../workers/worker.ts?worker&url';

export const pool = createPool(script);
