import '../../rules/List.css';
import { type ReactNode, useState } from 'react';
import { addRule, changeRule, chosenRule, MOST_RULES } from '../../../notebook/cells/compare/edits';
import type { CompareCell, ComparedRule } from '../../../notebook/cells/compare/schema';
import { newId } from '../../../notebook/ids';
import { RULE_TYPES } from '../../../notebook/rules/types';
import { SelectField } from '../../fields/SelectField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { Swatch } from '../../plots/Swatch';
import { ConstructionFields, constructionText, OptionFields, TypeField } from '../../rules/ChoiceFields';
import { RowButtons } from '../../rules/RowButtons';
import { AddButton } from '../../widgets/AddButton';
import { bind, type Edit, type ViewProps } from '../view';

const POLE_COUNTS = [
  { value: 'none', title: 'no poles' },
  { value: '2n', title: '2n poles' },
  { value: 'n', title: 'n poles' },
  { value: 'fixed', title: 'm poles' },
] as const;

export function RuleList({ cell, edit }: ViewProps<CompareCell>): ReactNode {
  // A new rule comes unfolded, since its type is the first thing to choose.
  const [added, setAdded] = useState<string>();
  function add(): void {
    const id = newId();
    setAdded(id);
    edit((draft) => addRule(draft, 'n', id));
  }

  return (
    <div className="list" role="group" aria-label="List of rules">
      <span className="caption">Rules</span>
      {cell.rules.map(({ id }, index) => (
        <RuleRow key={id} cell={cell} edit={edit} index={index} isNew={id === added} />
      ))}
      <div className="row">
        <AddButton disabled={cell.rules.length >= MOST_RULES} onClick={add}>
          Add a rule
        </AddButton>
        <span className="remark">Each takes the nearest poles first.</span>
      </div>
    </div>
  );
}

/** What the folded fields hold, where neither the defaults nor the label tell it. */
function foldedText(rule: ComparedRule): string {
  const { title } = RULE_TYPES[rule.type];
  const type = rule.type !== 'gauss' && !rule.label.includes(title) && title;
  const method = rule.label.includes(rule.method.replace('-', ' ')) ? 'auto' : rule.method;
  return [type, constructionText({ ...rule, method }, rule.poles !== 'none')].filter(Boolean).join(' ');
}

function RuleRow({ cell, edit, index, isNew }: ViewProps<CompareCell> & { index: number; isNew: boolean }): ReactNode {
  const { id, scope } = useCell();
  const rule = cell.rules[index];
  const editRule: Edit<ComparedRule> = (recipe) => edit((draft) => changeRule(draft.rules[index], recipe));
  const [unfolded, setUnfolded] = useState(isNew);
  const field = `rules.${index}`;
  const which = `rule ${index + 1}`;
  const others = scope.namesOf('measure').filter((name) => name !== cell.measure);
  const choice = { choice: rule, edit: editRule, prefix: `${field}.`, suffix: ` of ${which}` };
  const folded = unfolded ? '' : foldedText(rule);
  const measureField = (
    <SelectField
      label={`Measure of ${which}`}
      caption={rule.measure ? 'for' : 'Built for'}
      field={`${field}.measure`}
      help="The measure that this rule is built for. The integrand makes up the difference in weight."
      choices={[{ value: '', title: cell.measure }, ...others.map((name) => ({ value: name, title: name }))]}
      {...bind(rule, editRule, 'measure')}
    />
  );

  return (
    <div className="row">
      <label className="rule-choice">
        <input
          type="radio"
          name={`chosen rule of ${id}`}
          aria-label={`Show ${rule.label}`}
          aria-description="Shows this rule in the plane and in the tables."
          checked={chosenRule(cell) === rule}
          onChange={() => edit((draft) => (draft.chosen = rule.id))}
        />
        <Swatch style={rule.style} />
      </label>
      <TextField
        label={`Label of ${which}`}
        caption={null}
        field={`${field}.label`}
        help="What the legend and the tables call this rule."
        className="rule-label plain"
        {...bind(rule, editRule, 'label')}
      />
      <SelectField
        label={`Poles of ${which}`}
        caption={null}
        field={`${field}.poles`}
        help="How many of the nearest poles this rule is exact for, counting orders and conjugates."
        choices={POLE_COUNTS}
        {...bind(rule, editRule, 'poles')}
      />
      {rule.poles === 'fixed' && (
        <TextField
          label={`m of ${which}`}
          caption={<var>m</var>}
          field={`${field}.m`}
          help="How many poles the rule takes: a whole number, or the name of a parameter."
          {...bind(rule, editRule, 'm')}
        />
      )}
      {rule.measure && !unfolded && measureField}
      {folded && <span className="caption">{folded}</span>}
      <RowButtons
        {...{ which, unfolded }}
        foldLabel={`Type and construction of ${which}`}
        onUnfold={setUnfolded}
        onRemove={() => edit((draft) => draft.rules.splice(index, 1))}
      />
      {unfolded && (
        <div className="row rule-fold">
          <TypeField {...choice} />
          <OptionFields {...choice} />
          {(others.length > 0 || rule.measure) && measureField}
          <ConstructionFields {...choice} hasPoles={rule.poles !== 'none'} />
        </div>
      )}
      <Messages field={field} />
    </div>
  );
}
