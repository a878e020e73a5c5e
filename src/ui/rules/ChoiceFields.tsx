/** The fields that choose a rule and say how it is built. */
import type { ReactNode } from 'react';
import type { Choice } from '../../notebook/rules/choice';
import { RULE_TYPES, TYPE_NAMES } from '../../notebook/rules/types';
import { bind, type Edit, within } from '../cells/view';
import { FormulaField } from '../fields/FormulaField';
import { WorkingPrecisionField } from '../fields/PrecisionField';
import { SelectField } from '../fields/SelectField';
import { TextField } from '../fields/TextField';

interface Props {
  choice: Choice;
  edit: Edit<Choice>;
  /** Where a cell has several rules: the path to this one, as in `rules.0.`, and what ends the names of its fields. */
  prefix?: string;
  suffix?: string;
}

const TYPES = TYPE_NAMES.map((value) => ({ value, ...RULE_TYPES[value] }));

export function TypeField({ choice, edit, prefix = '', suffix = '' }: Props): ReactNode {
  const label = `Type${suffix}`;
  return (
    <SelectField
      label={label}
      caption="Type"
      field={`${prefix}type`}
      help={RULE_TYPES[choice.type].purpose}
      choices={TYPES}
      {...bind(choice, edit, 'type')}
    />
  );
}

const ENDS = {
  1: [{ name: 'Fixed node', caption: 'fixed at', placeholder: 'left end' }],
  2: [
    { name: 'Left node', caption: 'fixed at', placeholder: 'left end' },
    { name: 'Right node', caption: 'and at', placeholder: 'right end' },
  ],
};

/** Those of the chosen type only. */
export function OptionFields({ choice, edit, prefix = '', suffix = '' }: Props): ReactNode {
  const { ends } = RULE_TYPES[choice.type];
  if (choice.type === 'turan') {
    return (
      <TextField
        label={`s${suffix}`}
        caption={<var>s</var>}
        field={`${prefix}s`}
        help="Each node takes the value and the first 2s derivatives of the integrand."
        {...bind(choice, edit, 's')}
      />
    );
  }
  return (ends ? ENDS[ends] : []).map(({ name, ...words }, end) => (
    <span key={end} className="cluster">
      <FormulaField
        label={name + suffix}
        field={`${prefix}fixed.${end}`}
        help="A node that the rule must have, at the end of the support or beyond. Blank means the end."
        variable="none"
        least={7}
        {...words}
        {...bind(
          choice.fixed,
          within(edit, (draft) => draft.fixed),
          end,
        )}
      />
      <TextField
        label={`Multiplicity of the ${name.toLowerCase()}${suffix}`}
        caption="multiplicity"
        field={`${prefix}multiplicity.${end}`}
        help="1 takes the value at this node, 2 its derivative too, and so on."
        {...bind(
          choice.multiplicity,
          within(edit, (draft) => draft.multiplicity),
          end,
        )}
      />
    </span>
  ));
}

const METHODS = [
  { value: 'auto', title: 'automatic' },
  { value: 'discretization', title: 'discretization' },
  { value: 'partial-fractions', title: 'partial fractions' },
  { value: 'modification', title: 'modification' },
] as const;

/** The construction, which matters only with poles, and the working precision. */
export function ConstructionFields({ hasPoles, ...props }: Props & { hasPoles: boolean }): ReactNode {
  const { choice, edit, prefix = '', suffix = '' } = props;
  return (
    <>
      {hasPoles && (
        <SelectField
          label={`Construction${suffix}`}
          caption="Construction"
          field={`${prefix}method`}
          help="How the measure is divided by the poles. The ways differ in cost and in stability."
          choices={METHODS}
          {...bind(choice, edit, 'method')}
        />
      )}
      <WorkingPrecisionField optional {...{ prefix, suffix }} {...bind(choice, edit, 'workingDigits')} />
    </>
  );
}

/** What the folded fields hold, where that is not the default. */
export function constructionText({ method, workingDigits: working }: Choice, hasPoles: boolean): string {
  const built = hasPoles && method !== 'auto' && `by ${METHODS.find(({ value }) => value === method)!.title}`;
  const pinned = working.trim() && (working === 'double' ? 'in doubles' : `in ${working} digits`);
  return [built, pinned].filter(Boolean).join(' ');
}
