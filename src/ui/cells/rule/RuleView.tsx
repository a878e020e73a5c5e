import type { ReactNode } from 'react';
import { type RuleCell, ruleTasks } from '../../../notebook/cells/rule';
import { CommonFields } from '../../fields/CommonFields';
import { FormulaField } from '../../fields/FormulaField';
import { useCell } from '../../frame/context';
import { QUIET, useTask } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { Quantity } from '../../results/Quantity';
import { RuleFigures } from '../../results/RuleFigures';
import { bind, type CellView, type ViewProps } from '../view';

function RuleView({ cell, edit }: ViewProps<RuleCell>): ReactNode {
  const tasks = ruleTasks(cell, useCell().scope);
  const rule = useTask(tasks.rule);
  const measure = useTask(tasks.measure, QUIET);
  return (
    <>
      <div className="row">
        <CommonFields cell={cell} edit={edit} />
        <FormulaField
          label="Integrand"
          field="f"
          variable="t"
          least={16}
          placeholder="optional"
          {...bind(cell, edit, 'f')}
        />
      </div>
      <RuleFigures rule={rule} measure={measure.value} />
      {rule.value?.value !== undefined && (
        <Quantity
          name="the sum"
          tex={String.raw`\textstyle\sum_k \lambda_k f(t_k)`}
          value={rule.value.value}
          right={digitsInRange(rule.value)}
          stale={rule.stale}
        >
          the rule’s sum; Compare shows how near it is to the integral
        </Quantity>
      )}
    </>
  );
}

export const rule: CellView<RuleCell> = {
  title: 'Rule',
  purpose: 'The nodes and weights of a Gauss rule, to any precision',
  View: RuleView,
};
