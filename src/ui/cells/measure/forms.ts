import type { FormName, MeasureOf } from '../../../notebook/measures/registry';
import { family } from './FamilyForm';
import type { FormView } from './form';
import { points } from './PointsForm';
import { weight } from './WeightForm';

export const FORM_VIEWS: { [F in FormName]: FormView<MeasureOf<F>> } = { weight, points, family };
