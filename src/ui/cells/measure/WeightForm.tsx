import type { ReactNode } from 'react';
import { exampleWeight, type WeightMeasure } from '../../../notebook/measures/weight';
import { RangeFields } from '../../fields/RangeFields';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { bind, within } from '../view';
import type { FormProps, FormView } from './form';
import { WeightReading } from './WeightReading';

function WeightFields({ name, measure, edit }: FormProps<WeightMeasure>): ReactNode {
  const { weight, on } = measure;
  return (
    <>
      <TextField
        label="Weight"
        caption={null}
        field="measure.weight"
        completes
        help="A formula in t that is not negative on the range, such as exp(-t^4) or -log(t)."
        className="weight"
        least={12}
        {...bind(measure, edit, 'weight')}
      />
      <RangeFields field="measure.on" on={on} edit={within(edit, (draft) => draft.on)} breakable />
      <WeightReading {...{ name, weight, on }} read={useCell().scope.readFormula} />
    </>
  );
}

export const weight: FormView<WeightMeasure> = {
  choices: [{ value: 'weight', title: 'Weight', example: exampleWeight }],
  choiceOf: () => 'weight',
  Fields: WeightFields,
};
