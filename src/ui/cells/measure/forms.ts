import type { FormName, MeasureOf } from '../../../notebook/measures/registry';
import { induced, product, sum } from './DerivedForms';
import { family } from './FamilyForm';
import type { FormView } from './form';
import { points } from './PointsForm';
import { moments, recurrence } from './SequenceForms';
import { table } from './table/TableForm';
import { weight } from './WeightForm';

/** In the order of the list of kinds. */
export const FORM_VIEWS: { [F in FormName]: FormView<MeasureOf<F>> } = {
  weight,
  points,
  table,
  moments,
  recurrence,
  sum,
  product,
  induced,
  family,
};
