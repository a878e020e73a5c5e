import './PrincipalValueView.css';
import type { ReactNode } from 'react';
import {
  isExact,
  METHOD_TITLES,
  methodOf,
  principalTasks,
  type PrincipalValueCell,
} from '../../../notebook/cells/principal-value';
import { CommonFields } from '../../fields/CommonFields';
import { FormulaField } from '../../fields/FormulaField';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { quickWhile, useTask } from '../../frame/useTask';
import { Published } from '../../results/Published';
import { Quantity } from '../../results/Quantity';
import { nameTex } from '../../widgets/nameTex';
import { Tex } from '../../widgets/Tex';
import { bind, type CellView, type ViewProps } from '../view';
import { PositionFigure } from './PositionFigure';
import { RuleError, sumTex } from './RuleError';

const KERNELS = [
  { value: 'cauchy', title: '1/(t − x)' },
  { value: 'coth', title: 'coth((t − x)/2)' },
] as const;

const METHOD_REMARKS = {
  gauss: 'The value at the pole is taken out, and a Gauss rule integrates the divided difference that is left.',
  interpolatory:
    'The polynomial that meets the function at the Gauss nodes is integrated exactly. It needs no value at the pole, and has half the degree.',
  legendre:
    'The value at the pole is taken out, and the rest goes to the Gauss rule of the measure alone, which knows nothing of the other poles of coth.',
};

function integralTex({ name, kernel, measure }: PrincipalValueCell): string {
  const integrand = kernel === 'coth' ? String.raw`f(t) \coth\frac{t - x}{2}` : String.raw`\frac{f(t)}{t - x}`;
  return String.raw`\displaystyle ${nameTex(name)}(x) = \mathrm{PV}\!\int ${integrand}\,${nameTex(measure)}(t)\,dt`;
}

function PrincipalValueView({ cell, edit }: ViewProps<PrincipalValueCell>): ReactNode {
  const { scope, moving } = useCell();
  const tasks = principalTasks(cell, scope);
  const answer = useTask(quickWhile(moving, tasks.value, (task) => ({ ...task, digits: undefined })));
  const method = methodOf(cell);
  const methods = (Object.keys(METHOD_TITLES) as PrincipalValueCell['method'][])
    .filter((value) => value !== 'legendre' || cell.kernel === 'coth')
    .map((value) => ({ value, title: METHOD_TITLES[value] }));
  const tex = nameTex(cell.name);
  const n = answer.solved?.task.n;

  return (
    <>
      <div className="row">
        <FormulaField
          label="Integrand"
          caption={<var>f</var>}
          field="f"
          help="A smooth formula in t, without the kernel and without the weight."
          variable="t"
          least={16}
          {...bind(cell, edit, 'f')}
        />
        <FormulaField
          label="Position of the pole"
          caption={
            <>
              Pole <var>x</var>
            </>
          }
          field="at"
          help="Where the kernel is singular: a number or a formula, inside the support."
          variable="none"
          least={7}
          {...bind(cell, edit, 'at')}
        />
        <SelectField
          label="Kernel"
          field="kernel"
          help="The singular factor, by which f and the weight are multiplied."
          choices={KERNELS}
          {...bind(cell, edit, 'kernel')}
        />
      </div>
      <div className="row">
        <CommonFields
          cell={cell}
          edit={edit}
          blankN="exact"
          help={{ n: 'Leave it blank for the integral itself, or give the number of nodes of a rule to test.' }}
        />
        {!isExact(cell) && (
          <SelectField
            label="Method"
            field="method"
            help="How the rule of n nodes deals with the pole."
            choices={methods}
            {...bind(cell, edit, 'method')}
            value={method}
          />
        )}
      </div>
      <Messages field="" />
      <div className="pair">
        <PositionFigure
          name={cell.name}
          tasks={tasks}
          height={answer.failure ? undefined : answer.value?.value}
          {...bind(cell, edit, 'at')}
        />
        <div className="aside principal-results">
          <p className="reading">
            <Tex>{integralTex(cell)}</Tex>
          </p>
          {answer.value && (
            <Quantity
              name="the value"
              tex={`${n === undefined ? tex : sumTex(tex, n)}(x)`}
              value={answer.value.value}
              right={answer.value.correctDigits}
              stale={answer.stale}
            >
              {n === undefined ? `${answer.value.correctDigits} digits right` : 'the rule’s sum'}
            </Quantity>
          )}
          {!isExact(cell) && <RuleError tex={tex} tasks={tasks} />}
          <p className="remark">
            {isExact(cell) ? 'Give n to see how near a rule of n nodes comes.' : METHOD_REMARKS[method]}
          </p>
        </div>
      </div>
      <Published cell={cell} />
    </>
  );
}

export const principalValue: CellView<PrincipalValueCell> = {
  title: 'Principal value',
  purpose: 'An integral through a pole, with the Cauchy or the coth kernel',
  specialist: true,
  View: PrincipalValueView,
};
