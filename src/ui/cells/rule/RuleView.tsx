import './RuleView.css';
import { Ellipsis } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type RuleCell, ruleTasks } from '../../../notebook/cells/rule';
import { RULE_TYPES } from '../../../notebook/rules/types';
import type { Notice } from '../../../numerics/tasks/contract';
import { RuleCode } from '../../export/CodeExport';
import { CheckField } from '../../fields/CheckField';
import { CommonFields } from '../../fields/CommonFields';
import { FormulaField } from '../../fields/FormulaField';
import { SelectField } from '../../fields/SelectField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { QUIET, useTask } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { Published } from '../../results/Published';
import { Quantity } from '../../results/Quantity';
import { RuleFigures, takesDerivatives } from '../../results/RuleFigures';
import { ConstructionFields, constructionText, OptionFields, TypeField } from '../../rules/ChoiceFields';
import { PoleList } from '../../rules/PoleList';
import { IconButton } from '../../widgets/IconButton';
import { Tabs } from '../../widgets/Tabs';
import { bind, type CellView, type ViewProps } from '../view';
import { Circle } from './Circle';
import { ErrorConstant } from './ErrorConstant';
import { Estimates } from './Estimates';
import { Exactness } from './Exactness';

const TABS: RuleCell['tab'][] = ['nodes', 'exactness', 'constant', 'estimate', 'circle', 'code'];

const POLE_COUNTS = [
  { value: '2n', title: 'the nearest 2n' },
  { value: 'n', title: 'the nearest n' },
  { value: 'fixed', title: 'the nearest m' },
  { value: 'all', title: 'all' },
] as const;

function inPageWords(notice: Notice, { workingDigits }: RuleCell): Notice | undefined {
  // A pinned precision is meant to lose digits, and the table's caption counts them.
  if (notice.code === 'fewer-digits' && workingDigits.trim()) return undefined;
  // A task names the field that asks for scaled weights. The page has a box to tick.
  return { ...notice, message: notice.message.replace(' (scaled: true)', '') };
}

function RuleView({ cell, edit }: ViewProps<RuleCell>): ReactNode {
  const tasks = ruleTasks(cell, useCell().scope);
  const rule = useTask(tasks.rule, { redirect: (notice) => inPageWords(notice, cell) });
  const measure = useTask(tasks.measure, QUIET).value;
  const [unfolded, setUnfolded] = useState(cell.poles.length > 0);
  const underflows = rule.value?.correctDigitsInRange !== undefined && Boolean(measure?.curve.t.length);
  const m = cell.poles.length > 0 ? rule.value?.m : undefined;
  const folded = [
    m !== undefined && `with ${m} ${m === 1 ? 'pole' : 'poles'}`,
    constructionText(cell, m !== undefined),
  ];

  return (
    <>
      <div className="row rule-form">
        <TypeField choice={cell} edit={edit} />
        <CommonFields
          cell={cell}
          edit={edit}
          help={{ n: 'The size of the rule: for most types, its number of nodes.' }}
        />
        <FormulaField
          label="Integrand"
          field="f"
          variable="t"
          least={16}
          placeholder="optional"
          help="A formula in t to apply the rule to, without the weight. Leave it blank for the rule alone."
          {...bind(cell, edit, 'f')}
        />
        <IconButton
          icon={Ellipsis}
          label="Poles, construction and scaled weights"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        />
        {!unfolded && folded.some(Boolean) && <span className="caption">{folded.filter(Boolean).join(', ')}</span>}
      </div>
      {cell.type !== 'gauss' && (
        <div className="row">
          <OptionFields choice={cell} edit={edit} />
          <span className="remark">{RULE_TYPES[cell.type].purpose}</span>
        </div>
      )}
      {unfolded && <More cell={cell} edit={edit} m={m} />}
      <Messages field="" />
      {!unfolded && (underflows || cell.scaled) && <ScaledField cell={cell} edit={edit} />}
      <Tabs
        label="Views of the rule"
        open={TABS.indexOf(cell.tab)}
        onOpen={(index) => edit((draft) => (draft.tab = TABS[index]))}
        tabs={{
          'Nodes and weights': <RuleFigures rule={rule} measure={measure} />,
          Exactness: <Exactness task={tasks.exactness} />,
          'Error constant': <ErrorConstant rule={rule} />,
          'Error estimate': <Estimates tasks={tasks} hasIntegrand={cell.f.trim() !== ''} />,
          'Circle theorem': <Circle task={tasks.circle} measure={measure} />,
          Code: <RuleCode rule={rule} />,
        }}
      />
      {rule.value?.value !== undefined && (
        <Quantity
          name="the sum"
          tex={
            takesDerivatives(rule.value)
              ? String.raw`\textstyle\sum_{k,d} \lambda_k^{(d)} f^{(d)}(t_k)`
              : String.raw`\textstyle\sum_k \lambda_k f(t_k)`
          }
          value={rule.value.value}
          right={digitsInRange(rule.value)}
          stale={rule.stale}
        >
          the rule’s sum; Error estimate shows how near it is to the integral
        </Quantity>
      )}
      <Published cell={cell} />
    </>
  );
}

function ScaledField({ cell, edit }: ViewProps<RuleCell>): ReactNode {
  const help = 'Each weight over the weight function at its node. These stay in range where the weights underflow.';
  return <CheckField label="Scaled weights" help={help} {...bind(cell, edit, 'scaled')} />;
}

/** The folded fields. `m` is how many poles the rule took. */
function More({ cell, edit, m }: ViewProps<RuleCell> & { m: number | undefined }): ReactNode {
  const hasPoles = cell.poles.length > 0;
  return (
    <div className="pair rule-more">
      <PoleList cell={cell} edit={edit}>
        {hasPoles ? (
          <>
            <SelectField
              label="Poles taken"
              caption="Take"
              field="taken"
              help="How many of the poles the rule takes, nearest to the support first."
              choices={POLE_COUNTS}
              {...bind(cell, edit, 'nearest')}
            />
            {cell.nearest === 'fixed' && (
              <TextField
                label="m"
                caption={<var>m</var>}
                field="nearest"
                help="The number of poles to take, counting orders and conjugates."
                {...bind(cell, edit, 'm')}
              />
            )}
            {m !== undefined && <span className="caption">{m} in all</span>}
          </>
        ) : (
          <span className="caption">
            A formula in <var>k</var> is a sequence.
          </span>
        )}
      </PoleList>
      <div className="row">
        <ConstructionFields choice={cell} edit={edit} hasPoles={hasPoles} />
        <ScaledField cell={cell} edit={edit} />
      </div>
    </div>
  );
}

export const rule: CellView<RuleCell> = {
  title: 'Rule',
  purpose: 'The nodes and weights of a Gauss rule or a relative, to any precision',
  View: RuleView,
};
