import { sobolev } from './sobolev';
import { threeTerm } from './three-term';

export const recurrencesKinds = { 'three-term': threeTerm, sobolev };
