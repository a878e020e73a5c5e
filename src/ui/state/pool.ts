import { createPool } from '../../workers';

export const pool = createPool();
