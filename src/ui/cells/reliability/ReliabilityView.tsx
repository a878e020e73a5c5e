import './ReliabilityView.css';
import type { ReactNode } from 'react';
import type { ReliabilityCell } from '../../../notebook/cells/reliability/schema';
import { formulaReader } from '../../../notebook/formulas';
import { FAMILIES, type Family, FAMILY_NAMES, type FamilyName } from '../../../numerics/adaptive/families';
import { CountField } from '../../fields/CountField';
import { type Choice, SelectField } from '../../fields/SelectField';
import { Reading } from '../../fields/Reading';
import { TextField } from '../../fields/TextField';
import { Messages } from '../../frame/Messages';
import { Published } from '../../results/Published';
import { MethodPicker } from '../adaptive/MethodPicker';
import { bind, type CellView, type ViewProps, within } from '../view';
import { EstimatorTest } from './EstimatorTest';
import { MethodTest } from './MethodTest';
import { OwnFamilyFields } from './OwnFamilyFields';

const TESTS: Choice<ReliabilityCell['test']>[] = [
  { value: 'battery', title: 'The battery of 25' },
  { value: 'own', title: 'Your formula' },
  { value: 'estimators', title: 'Error estimators on one panel' },
  { value: 'families', title: 'Lyness and Kaganove’s six', group: 'Random families' },
  ...FAMILY_NAMES.map((value) => ({ value, title: FAMILIES[value].title, group: 'Random families' })),
];

function familyTex({ f, on, random, derived = {} }: Family): string {
  const read = formulaReader([...random.map(({ name }) => name), ...Object.keys(derived)]);
  const tex = (text: string): string => {
    const reading = read(text, 't');
    return reading.ok ? reading.tex : '';
  };
  const ranges = random.map(({ name, from, to }) => String.raw`{${tex(name)} \in [${from}, ${to}]}`);
  const others = Object.entries(derived).map(([name, value]) => `{${name} = ${tex(value)}}`);
  return [String.raw`${tex(f)} \text{ on } {[${on.join(', ')}]}`, ...ranges, ...others].join(
    String.raw`, \quad\allowbreak `,
  );
}

function ReliabilityView({ cell, edit }: ViewProps<ReliabilityCell>): ReactNode {
  const { test } = cell;
  const family: Family | undefined = FAMILIES[test as FamilyName];
  return (
    <>
      <div className="row">
        <SelectField
          label="Test"
          field="test"
          choices={TESTS}
          help="The integrals to try the methods on, after Gonnet (2009)."
          {...bind(cell, edit, 'test')}
        />
        <TextField
          label="Tolerance"
          field="tolerance"
          least={6}
          help="A run is correct if its true relative error is within this."
          {...bind(cell, edit, 'tolerance')}
        />
        {test !== 'battery' && (
          <>
            <TextField
              label="Draws"
              field="draws"
              least={4}
              help="How many random members of each family to take, up to 10,000."
              {...bind(cell, edit, 'draws')}
            />
            <CountField
              label="Seed"
              field="seed"
              help="The same seed gives the same draws."
              {...bind(cell, edit, 'seed')}
            />
          </>
        )}
      </div>
      {family && (
        <div className="row">
          <Reading tex={familyTex(family)} />
        </div>
      )}
      {test === 'own' && <OwnFamilyFields own={cell.own} edit={within(edit, (draft) => draft.own)} />}
      {test !== 'estimators' && <MethodPicker {...bind(cell, edit, 'methods')} />}
      <Messages field="" />
      {test === 'estimators' ? <EstimatorTest cell={cell} /> : <MethodTest cell={cell} />}
      <Published cell={cell} />
    </>
  );
}

export const reliability: CellView<ReliabilityCell> = {
  title: 'Reliability',
  purpose: 'How often integrators are silently wrong, over many seeded integrals',
  specialist: true,
  View: ReliabilityView,
};
