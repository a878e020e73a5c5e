import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { addRule, chosenRule, MOST_RULES } from '../../../notebook/cells/compare/edits';
import type { CompareCell } from '../../../notebook/cells/compare/schema';
import { SelectField } from '../../fields/SelectField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { Swatch } from '../../plots/Swatch';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { bind, type ViewProps, within } from '../view';

const POLE_COUNTS = [
  { value: 'none', title: 'no poles' },
  { value: '2n', title: '2n poles' },
  { value: 'n', title: 'n poles' },
  { value: 'fixed', title: 'm poles' },
] as const;

export function RuleList({ cell, edit }: ViewProps<CompareCell>): ReactNode {
  return (
    <div className="list" role="group" aria-label="List of rules">
      <span className="caption">Rules</span>
      {cell.rules.map(({ id }, index) => (
        <RuleRow key={id} cell={cell} edit={edit} index={index} />
      ))}
      <div className="row">
        <AddButton disabled={cell.rules.length >= MOST_RULES} onClick={() => edit((draft) => addRule(draft))}>
          Add a rule
        </AddButton>
        <span className="remark">Each takes the nearest poles first.</span>
      </div>
    </div>
  );
}

function RuleRow({ cell, edit, index }: ViewProps<CompareCell> & { index: number }): ReactNode {
  const { id, scope } = useCell();
  const rule = cell.rules[index];
  const editRule = within(edit, (draft) => draft.rules[index]);
  const field = `rules.${index}`;
  const which = `rule ${index + 1}`;
  const others = scope.namesOf('measure').filter((name) => name !== cell.measure);

  return (
    <div className="row">
      <label className="rule-choice" title="Show this rule in the plane and in the tables">
        <input
          type="radio"
          name={`chosen rule of ${id}`}
          aria-label={`Show ${rule.label}`}
          checked={chosenRule(cell) === rule}
          onChange={() => edit((draft) => (draft.chosen = rule.id))}
        />
        <Swatch style={rule.style} />
      </label>
      <TextField
        label={`Label of ${which}`}
        caption={null}
        field={`${field}.label`}
        className="rule-label plain"
        {...bind(rule, editRule, 'label')}
      />
      <SelectField
        label={`Poles of ${which}`}
        caption={null}
        field={`${field}.poles`}
        choices={POLE_COUNTS}
        {...bind(rule, editRule, 'poles')}
      />
      {rule.poles === 'fixed' && (
        <TextField label={`m of ${which}`} caption={<var>m</var>} field={`${field}.m`} {...bind(rule, editRule, 'm')} />
      )}
      {(others.length > 0 || rule.measure) && (
        <SelectField
          label={`Measure of ${which}`}
          caption="for"
          field={`${field}.measure`}
          choices={[{ value: '', title: cell.measure }, ...others.map((name) => ({ value: name, title: name }))]}
          {...bind(rule, editRule, 'measure')}
        />
      )}
      <IconButton
        className="push"
        icon={X}
        label={`Remove ${which}`}
        onClick={() => edit((draft) => draft.rules.splice(index, 1))}
      />
      <Messages field={field} />
    </div>
  );
}
