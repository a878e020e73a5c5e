import { type ReactNode, useMemo } from 'react';
import { ordinaryTask, sobolevTask } from '../../../notebook/cells/sobolev';
import type { SobolevCell } from '../../../notebook/cells/sobolev/schema';
import type { SobolevResult } from '../../../numerics/tasks/contract';
import { CountField } from '../../fields/CountField';
import { FoldedFields } from '../../fields/FoldedFields';
import { PrecisionField, WorkingPrecisionField } from '../../fields/PrecisionField';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { QUIET, quickWhile, useTask } from '../../frame/useTask';
import { LineFigure } from '../../plots/LineFigure';
import { Published } from '../../results/Published';
import { Tabs } from '../../widgets/Tabs';
import { bind, type CellView, type ViewProps } from '../view';
import { HessenbergMatrix, Zeros } from './Details';
import { OrderFields } from './OrderFields';
import { curvePlot, zeroPlot } from './plots';

const METHODS = [
  { value: 'auto', title: 'automatic' },
  { value: 'discretization', title: 'discretization' },
  { value: 'moments', title: 'modified moments' },
] as const;

function foldedText({ method, workingDigits }: SobolevCell): string {
  const working = workingDigits && `working in ${workingDigits === 'double' ? 'doubles' : `${workingDigits} digits`}`;
  return [method !== 'auto' && `by ${method}`, working].filter(Boolean).join(', ');
}

function Verdict({ result: { zeros }, stale }: { result: SobolevResult; stale: boolean }): ReactNode {
  const n = zeros.length;
  const real = zeros.filter(({ im }) => Number(im) === 0).length;
  const pairs = (n - real) / 2;
  return (
    <p className="statement" data-stale={stale}>
      <strong>
        {n === 1
          ? 'The zero is'
          : real === n
            ? `All ${n} zeros are`
            : `${real} of the ${n} zeros ${real === 1 ? 'is' : 'are'}`}{' '}
        real.
      </strong>{' '}
      {pairs > 0 && `The others form ${pairs === 1 ? 'a conjugate pair' : `${pairs} conjugate pairs`}.`}
    </p>
  );
}

function SobolevView({ cell, edit }: ViewProps<SobolevCell>): ReactNode {
  const { scope, moving } = useCell();
  const task = quickWhile(moving, sobolevTask(cell, scope, true), (full) => ({ ...full, digits: undefined }));
  const { value, stale } = useTask(task);
  const ordinary = useTask(ordinaryTask(cell, scope), QUIET);
  const beside = ordinary.failure || cell.orders.length === 1 ? undefined : ordinary.value;
  const zeros = useMemo(() => value && zeroPlot(value, beside), [value, beside]);
  const curves = useMemo(() => value?.curves && curvePlot(value.curves), [value]);
  return (
    <>
      <OrderFields cell={cell} edit={edit} />
      <div className="row">
        <CountField
          label="n"
          caption={<var>n</var>}
          field="n"
          help="The degree of the polynomial whose zeros are shown."
          {...bind(cell, edit, 'n')}
        />
        <PrecisionField {...bind(cell, edit, 'digits')} />
        <FoldedFields label="Method and working precision" summary={foldedText(cell)}>
          <SelectField
            label="Method"
            field="method"
            help="Inner products from Gauss rules, or from modified moments. Both give the same matrix."
            choices={METHODS}
            {...bind(cell, edit, 'method')}
          />
          <WorkingPrecisionField optional {...bind(cell, edit, 'workingDigits')} />
        </FoldedFields>
      </div>
      <Messages field="" />
      {value ? <Verdict result={value} stale={stale} /> : <p className="statement">&nbsp;</p>}
      <div className="pair">
        <LineFigure title="Zeros in the complex plane" plot={zeros} stale={stale} />
        <LineFigure title="The highest degrees" plot={curves} stale={stale} />
      </div>
      <Tabs
        label="Views of the Sobolev polynomials"
        tabs={{
          Zeros: <Zeros result={value} stale={stale} />,
          'Hessenberg matrix': <HessenbergMatrix result={value} stale={stale} />,
        }}
      />
      <Published cell={cell} />
    </>
  );
}

export const sobolev: CellView<SobolevCell> = {
  title: 'Sobolev polynomials',
  purpose: 'Orthogonality with derivatives, and zeros that leave the real line',
  specialist: true,
  View: SobolevView,
};
