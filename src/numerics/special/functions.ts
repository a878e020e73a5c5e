/** Every function that a bound formula may call, by name. How each is spelled and typeset is in `formula/vocabulary`. */
import type { Definitions } from './definition';
import { ELEMENTARY } from './elementary';
import { GAMMA } from './gamma';

export const FUNCTIONS: Definitions = { ...ELEMENTARY, ...GAMMA };
