import './PolynomialsView.css';
import type { ReactNode } from 'react';
import { METHODS } from '../../../notebook/cells/conditioning';
import { type PolynomialsCell, polynomialsTasks, TABS } from '../../../notebook/cells/polynomials';
import { RecurrenceCode } from '../../export/CodeExport';
import { CheckField } from '../../fields/CheckField';
import { CommonFields } from '../../fields/CommonFields';
import { CountField } from '../../fields/CountField';
import { FoldedFields } from '../../fields/FoldedFields';
import { WorkingPrecisionField } from '../../fields/PrecisionField';
import { type Choice, SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { METHOD_TITLES } from '../../results/methods';
import { Published } from '../../results/Published';
import { RecurrenceFigures } from '../../results/RecurrenceFigures';
import { Tabs } from '../../widgets/Tabs';
import { bind, type CellView, type ViewProps } from '../view';
import { CauchyIntegrals } from './CauchyIntegrals';
import { CurveFigures } from './CurveFigures';
import { JacobiMatrix } from './JacobiMatrix';
import { Orthogonality } from './Orthogonality';
import { PointValues } from './PointValues';
import { WrittenOut } from './WrittenOut';

const NORMALIZATIONS = [
  { value: 'orthonormal', title: 'orthonormal' },
  { value: 'monic', title: 'monic' },
  { value: 'left', title: '1 at the left end' },
  { value: 'right', title: '1 at the right end' },
] as const;

const METHOD_CHOICES: Choice<PolynomialsCell['method']>[] = [
  { value: 'auto', title: 'automatic' },
  ...METHODS.map((value) => ({ value, title: METHOD_TITLES[value] })),
  { value: 'modification', title: 'modification of the base' },
];

/** The folded fields that are not as usual, in words. */
function foldedText({ derivative, method, workingDigits }: PolynomialsCell): string {
  return [
    derivative.trim() !== '0' && `derivative ${derivative}`,
    method !== 'auto' && `by ${METHOD_CHOICES.find(({ value }) => value === method)!.title}`,
    workingDigits && (workingDigits === 'double' ? 'working in doubles' : `working with ${workingDigits} digits`),
  ]
    .filter(Boolean)
    .join(', ');
}

function PolynomialsView({ cell, edit }: ViewProps<PolynomialsCell>): ReactNode {
  const tasks = polynomialsTasks(cell, useCell().scope);
  return (
    <>
      <div className="row">
        <CommonFields
          cell={cell}
          edit={edit}
          help={{ n: 'The highest degree, and the number of recurrence coefficients of each kind.' }}
        />
        <SelectField
          label="Normalization"
          field="normalization"
          help="How each polynomial is scaled, in the plot and at a point. The recurrence is always that of the monic ones."
          choices={NORMALIZATIONS}
          {...bind(cell, edit, 'normalization')}
        />
        <FoldedFields label="Derivative, method and working precision" summary={foldedText(cell)}>
          <CountField
            label="Derivative drawn"
            field="derivative"
            help="The order of the derivative in the plot; 0 for the polynomials themselves."
            min={0}
            {...bind(cell, edit, 'derivative')}
          />
          <SelectField
            label="Method"
            caption="Recurrence by"
            field="method"
            help="The way to the recurrence coefficients. Automatic takes a stable one."
            choices={METHOD_CHOICES}
            {...bind(cell, edit, 'method')}
          />
          <WorkingPrecisionField optional {...bind(cell, edit, 'workingDigits')} />
        </FoldedFields>
      </div>
      <Messages field="" />
      <CurveFigures
        task={tasks.curves}
        tools={
          <CheckField
            label="Times √w"
            help="Multiplies the curves by the root of the weight, so that all their waves fit, also on an infinite range."
            value={cell.weighted ?? false}
            onChange={(weighted) => edit((draft) => (draft.weighted = weighted))}
          />
        }
      />
      <Tabs
        label="Views of the polynomials"
        open={TABS.indexOf(cell.tab)}
        onOpen={(index) => edit((draft) => (draft.tab = TABS[index]))}
        tabs={{
          Recurrence: <RecurrenceFigures task={tasks.recurrence} />,
          'Written out': <WrittenOut task={tasks.written} />,
          'At a point': <PointValues cell={cell} edit={edit} task={tasks.values} />,
          'Jacobi matrix': <JacobiMatrix task={tasks.jacobi} />,
          Orthogonality: <Orthogonality measure={cell.measure} task={tasks.orthogonality} />,
          'Cauchy integrals': <CauchyIntegrals cell={cell} edit={edit} task={tasks.cauchy} />,
          Code: <RecurrenceCode task={tasks.recurrence} />,
        }}
      />
      <Published cell={cell} />
    </>
  );
}

export const polynomials: CellView<PolynomialsCell> = {
  title: 'Polynomials',
  purpose: 'Orthogonal polynomials, their zeros and their recurrence',
  View: PolynomialsView,
};
