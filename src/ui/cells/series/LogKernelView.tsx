import { type ReactNode, useMemo } from 'react';
import { type LogKernelCell, logKernelTask } from '../../../notebook/cells/log-kernel';
import type { LogKernelMethod, LogKernelResult } from '../../../numerics/tasks/contract';
import { CountField } from '../../fields/CountField';
import { FormulaField } from '../../fields/FormulaField';
import { PrecisionField } from '../../fields/PrecisionField';
import { TextField } from '../../fields/TextField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { quickWhile, useTask } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { MethodLine } from '../../results/MethodLine';
import { Quantity } from '../../results/Quantity';
import { Tex } from '../../widgets/Tex';
import { bind, type CellView, type ViewProps } from '../view';
import { ErrorFigure, type Errors } from './ErrorFigure';
import { reached } from './findings';

const TITLES: Record<LogKernelMethod, string> = { split: 'Dawson’s split', legendre: 'Gauss–Legendre' };

const remarkOn = (method: LogKernelMethod, cost: number): string =>
  method === 'split'
    ? `A Legendre rule and a logarithmic rule from 0 to ${cost > 2 ? 'each' : 'the other'} end: ${cost}n values of f.`
    : 'One rule on the whole integrand: n values of f. It needs 0 to be well outside the range.';

const errorsOf = ({ curves, roundingLevel, correctDigits }: LogKernelResult): Errors => ({
  curves: curves.map(({ method, steps }, style) => ({ name: TITLES[method], style, steps })),
  roundingLevel,
  correctDigits,
});

function LogKernelView({ cell, edit }: ViewProps<LogKernelCell>): ReactNode {
  const { scope, moving } = useCell();
  const task = quickWhile(moving, logKernelTask(cell, scope), (full) => ({ ...full, digits: undefined }));
  const { value, stale } = useTask(task);
  const errors = useMemo(() => value && errorsOf(value), [value]);
  const end = { least: 3, completes: true, help: 'A finite number or a formula. It may lie on either side of 0.' };
  return (
    <>
      <div className="row">
        <FormulaField
          label="Integrand"
          caption={<var>f</var>}
          field="f"
          help="A formula in t, without the logarithm. It may be complex."
          variable="t"
          least={16}
          {...bind(cell, edit, 'f')}
        />
        <span className="cluster">
          <TextField label="Lower end" caption="from" field="on.0" {...end} {...bind(cell, edit, 'from')} />
          <TextField label="Upper end" caption="to" field="on.1" {...end} {...bind(cell, edit, 'to')} />
        </span>
        <TextField
          label="Factor c"
          caption={<var>c</var>}
          field="c"
          help="The kernel is log|c t|. Any real number but 0."
          least={3}
          {...bind(cell, edit, 'c')}
        />
        <CountField
          label="n"
          caption={<var>n</var>}
          field="n"
          help="The most nodes of each rule: up to 200."
          {...bind(cell, edit, 'n')}
        />
        <PrecisionField {...bind(cell, edit, 'digits')} />
      </div>
      <Messages field="" />
      <div className="pair with-methods">
        <ErrorFigure errors={errors} against="number of nodes <i>n</i> of each rule" stale={stale} />
        <div className="aside">
          <p className="reading">
            <Tex>{String.raw`\displaystyle J = \int_a^b f(t) \log|c\,t|\,dt`}</Tex>
          </p>
          {value && (
            <>
              <Quantity name="the integral" tex="J" value={value.value} right={digitsInRange(value)} stale={stale}>
                {digitsInRange(value)} digits right
              </Quantity>
              <div role="group" aria-label="Methods">
                {value.curves.map(({ method, steps, missing }, style) => (
                  <MethodLine
                    key={method}
                    title={TITLES[method]}
                    {...{ style, stale }}
                    finding={reached(steps, value.roundingLevel, 'node') ?? 'no sum'}
                  >
                    {remarkOn(method, value.splitCost)} {missing}
                  </MethodLine>
                ))}
              </div>
            </>
          )}
        </div>
      </div>
    </>
  );
}

export const logKernel: CellView<LogKernelCell> = {
  title: 'Logarithmic kernel',
  purpose: 'An integral of f(t) log|ct| over any finite range, by two Gauss rules',
  specialist: true,
  View: LogKernelView,
};
