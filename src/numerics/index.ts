/** The library. Every export here is a promise to the programs that use it. */
export { compute } from './tasks/compute';
export type * from './tasks/contract';
