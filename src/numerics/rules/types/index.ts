/** Every type of rule, by its name in a task. */
import type { RuleType } from '../rule';
import { lobatto, radau } from './fixed-ends';
import { antiGauss, gauss } from './gauss';
import { clenshawCurtis, fejer, newtonCotes, rationalFejer, secondFejer } from './interpolatory';
import { kronrod } from './kronrod';
import { turan } from './turan';

export const RULE_TYPES = {
  gauss,
  radau,
  lobatto,
  kronrod,
  'anti-gauss': antiGauss,
  turan,
  'rational-fejer': rationalFejer,
  fejer,
  'fejer-2': secondFejer,
  'clenshaw-curtis': clenshawCurtis,
  'newton-cotes': newtonCotes,
} satisfies Record<string, RuleType>;
