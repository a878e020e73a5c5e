import { nullRules, oHaraSmith, oliver } from './coefficients';
import { berntsenEspelid, ganderGautschi, patterson, piessens, qag } from './degrees';
import { gallaher, garribba, ninomiya } from './derivative';
import type { Estimator } from './estimator';
import { favatiLottiRomani, kahanerStoer, laurie, rowlandVarol, venterLaurie } from './extrapolation';
import type { EstimatorName } from './names';
import { naive, refined } from './norm';
import { kuncir, lyness, mcKeeman, mcKeemanVariableOrder } from './steps';

/** Each builds its rules and gives the estimator. */
export const BUILDERS: Record<EstimatorName, () => Estimator> = {
  kuncir,
  mckeeman: mcKeeman,
  'mckeeman-variable-order': mcKeemanVariableOrder,
  lyness,
  piessens,
  patterson,
  qag,
  'berntsen-espelid': berntsenEspelid,
  'gander-gautschi': ganderGautschi,
  gallaher,
  garribba,
  ninomiya,
  'ohara-smith': oHaraSmith,
  oliver,
  'null-rules': nullRules,
  'rowland-varol': rowlandVarol,
  'venter-laurie': venterLaurie,
  'kahaner-stoer': kahanerStoer,
  laurie,
  'favati-lotti-romani': favatiLottiRomani,
  'gonnet-naive': naive,
  'gonnet-refined': refined,
};
