/** Every function that a bound formula may call, by name. How each is spelled and typeset is in `formula/vocabulary`. */
import { AIRY } from './airy';
import { BESSEL } from './bessel';
import { BESSEL_K } from './bessel-k';
import { BETA } from './beta';
import { COULOMB } from './coulomb';
import type { Definitions } from './definition';
import { ELEMENTARY } from './elementary';
import { ELLIPTIC } from './elliptic';
import { ERF } from './erf';
import { EXPINT } from './expint';
import { GAMMA } from './gamma';
import { INCOMPLETE } from './incomplete';
import { KUMMER } from './kummer';
import { LAMBERT } from './lambert';
import { LEGENDRE } from './legendre';
import { POLYGAMMA } from './polygamma';
import { ZETA } from './zeta';

export const FUNCTIONS: Definitions = {
  ...ELEMENTARY,
  ...GAMMA,
  ...BETA,
  ...POLYGAMMA,
  ...ZETA,
  ...ERF,
  ...EXPINT,
  ...INCOMPLETE,
  ...BESSEL,
  ...BESSEL_K,
  ...AIRY,
  ...LAMBERT,
  ...ELLIPTIC,
  ...KUMMER,
  ...LEGENDRE,
  ...COULOMB,
};
