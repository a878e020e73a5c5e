import { Split, X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { exampleWeight, type WeightMeasure } from '../../../notebook/measures/weight';
import { FormulaField } from '../../fields/FormulaField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { IconButton } from '../../widgets/IconButton';
import { bind, within } from '../view';
import type { FormProps, FormView } from './form';
import { WeightReading } from './WeightReading';

function WeightFields({ name, measure, edit }: FormProps<WeightMeasure>): ReactNode {
  const { weight, on } = measure;
  const last = on.length - 1;
  const editOn = within(edit, (draft) => draft.on);
  const point = (index: number): ReturnType<typeof bind<string[], number>> & { field: string } => ({
    field: `measure.on.${index}`,
    ...bind(on, editOn, index),
  });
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
      <TextField
        label="Lower end"
        caption="from"
        completes
        help="Where the range begins: a number, a formula or -inf."
        least={3}
        {...point(0)}
      />
      {on.slice(1, last).map((_, index) => (
        <Fragment key={index}>
          <FormulaField
            label={`Break point ${index + 1}`}
            caption="via"
            help="A point inside the range at which the weight is not smooth."
            variable="none"
            least={3}
            {...point(index + 1)}
          />
          <IconButton
            icon={X}
            label={`Remove break point ${index + 1}`}
            onClick={() => editOn((on) => on.splice(index + 1, 1))}
          />
        </Fragment>
      ))}
      <TextField
        label="Upper end"
        caption="to"
        completes
        help="Where the range ends: a number, a formula or inf."
        least={3}
        {...point(last)}
      />
      <IconButton
        icon={Split}
        label="Add a break point, where the weight has a kink or a jump"
        onClick={() => editOn((on) => on.splice(last, 0, ''))}
      />
      <WeightReading {...{ name, weight, on }} read={useCell().scope.readFormula} />
    </>
  );
}

export const weight: FormView<WeightMeasure> = {
  choices: [{ value: 'weight', title: 'Weight', example: exampleWeight }],
  choiceOf: () => 'weight',
  Fields: WeightFields,
};
