import type { ReactNode } from 'react';
import { formulaReader } from '../../../notebook/formulas';
import { exampleOf, type FamilyMeasure } from '../../../notebook/measures/family';
import { CATALOGUE } from '../../../numerics/measures/catalogue';
import { FormulaField } from '../../fields/FormulaField';
import { nameTex } from '../../widgets/nameTex';
import { Tex } from '../../widgets/Tex';
import type { FormProps, FormView } from './form';
import { WeightReading } from './WeightReading';

function FamilyFields({ name, measure, edit }: FormProps<FamilyMeasure>): ReactNode {
  const entry = CATALOGUE.find(({ id }) => id === measure.family);
  if (!entry) return null;
  const read = formulaReader(entry.parameters.map(({ name }) => name));
  return (
    <>
      {entry.parameters.map((parameter) => (
        <FormulaField
          key={parameter.name}
          label={parameter.name}
          caption={<Tex>{nameTex(parameter.name)}</Tex>}
          field={`measure.${parameter.name}`}
          variable="none"
          help={`A number or a formula${parameter.requires ? `: ${parameter.requires[1]}` : ''}. A new name offers a slider.`}
          least={4}
          value={measure.parameters[parameter.name] ?? parameter.default ?? ''}
          onChange={(text) => edit((draft) => (draft.parameters[parameter.name] = text))}
        />
      ))}
      <WeightReading name={name} weight={entry.weight} on={entry.on} discrete={entry.discrete} read={read} />
    </>
  );
}

export const family: FormView<FamilyMeasure> = {
  choices: CATALOGUE.map((entry) => ({
    value: entry.id,
    title: entry.title,
    group: entry.group,
    example: () => exampleOf(entry),
  })),
  choiceOf: ({ family }) => family,
  Fields: FamilyFields,
};
