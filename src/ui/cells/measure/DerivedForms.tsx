/** The measures that are made from other Measure cells. */
import { X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { degreeSlot, type InducedMeasure } from '../../../notebook/measures/induced';
import type { ProductMeasure } from '../../../notebook/measures/product';
import type { SumMeasure } from '../../../notebook/measures/sum';
import { CountField } from '../../fields/CountField';
import { MeasureField } from '../../fields/MeasureField';
import { Reading } from '../../fields/Reading';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { nameTex } from '../../widgets/nameTex';
import { bind, within } from '../view';
import type { FormProps, FormView } from './form';

const group = 'From other measures';

const differential = (name: string): string => `d${/^.\D/.test(name) ? '\\,' : ''}{${nameTex(name)}}(t)`;

const asFactor = (tex: string): string => (/[-+]/.test(tex) ? String.raw`\left(${tex}\right)` : `${tex}\\,`);

function SumFields({ name, measure: { parts }, edit }: FormProps<SumMeasure>): ReactNode {
  const editParts = within(edit, (draft) => draft.parts);
  const unused = useCell()
    .scope.namesOf('measure')
    .find((other) => other !== name && !parts.includes(other));
  return (
    <>
      {parts.map((_, index) => (
        <Fragment key={index}>
          <MeasureField
            label={`Part ${index + 1}`}
            caption={index > 0 ? '+' : 'of'}
            field={`measure.sum.${index}`}
            help="A Measure cell to add to the others. Their supports may overlap."
            except={name}
            {...bind(parts, editParts, index)}
          />
          {parts.length > 2 && (
            <IconButton
              icon={X}
              label={`Remove part ${index + 1}`}
              onClick={() => editParts((parts) => parts.splice(index, 1))}
            />
          )}
        </Fragment>
      ))}
      <AddButton onClick={() => editParts((parts) => parts.push(unused ?? parts[0]))}>Add a part</AddButton>
      <Reading tex={`${differential(name)} = ${parts.map(differential).join(' + ')}`} />
    </>
  );
}

export const sum: FormView<SumMeasure> = {
  choices: [
    {
      value: 'sum',
      title: 'Sum',
      group,
      example: (other) => ({
        form: 'sum',
        parts: [other(), other({ form: 'points', points: [{ at: '2', mass: '1/2' }] })],
      }),
    },
  ],
  choiceOf: () => 'sum',
  Fields: SumFields,
};

function ProductFields({ name, measure, edit }: FormProps<ProductMeasure>): ReactNode {
  const factor = useCell().scope.readFormula(measure.times, 't');
  return (
    <>
      <MeasureField
        label="Base"
        caption="of"
        field="measure.base"
        help="The Measure cell that the factor multiplies."
        except={name}
        {...bind(measure, edit, 'base')}
      />
      <TextField
        label="Factor"
        caption="and"
        field="measure.times"
        completes
        help="A formula in t that is not negative on the support of the base."
        least={12}
        {...bind(measure, edit, 'times')}
      />
      <Reading
        tex={
          factor.ok
            ? String.raw`${differential(name)} = ${asFactor(factor.tex)} ${differential(measure.base)}`
            : undefined
        }
      />
    </>
  );
}

export const product: FormView<ProductMeasure> = {
  choices: [
    {
      value: 'product',
      title: 'Product',
      group,
      example: (other) => ({ form: 'product', base: other(), times: '1 + t^2' }),
    },
  ],
  choiceOf: () => 'product',
  Fields: ProductFields,
};

function InducedFields({ name, measure, edit }: FormProps<InducedMeasure>): ReactNode {
  const degree = useCell().scope.count(degreeSlot(measure));
  return (
    <>
      <MeasureField
        label="Base"
        caption="by the polynomial of"
        field="measure.base"
        help="The Measure cell that is multiplied by the square of its own monic polynomial."
        except={name}
        {...bind(measure, edit, 'base')}
      />
      <CountField
        label="Degree"
        caption="of degree"
        field="measure.induced"
        help="The degree of the polynomial that is squared: a whole number, or the name of a parameter."
        min={0}
        {...bind(measure, edit, 'degree')}
      />
      <Reading
        tex={
          degree === undefined
            ? undefined
            : String.raw`${differential(name)} = \pi_{${degree}}(t)^2 \, ${differential(measure.base)}`
        }
      />
    </>
  );
}

export const induced: FormView<InducedMeasure> = {
  choices: [
    {
      value: 'induced',
      title: 'Induced',
      group,
      example: (other) => ({ form: 'induced', base: other(), degree: '2' }),
    },
  ],
  choiceOf: () => 'induced',
  Fields: InducedFields,
};
