import { type ReactNode, useMemo } from 'react';
import { type FitCell, isExpansion } from '../../../notebook/cells/fit/schema';
import { type FitTask, powersTask, valuesTask } from '../../../notebook/cells/fit/tasks';
import type { FitResult, Notice } from '../../../numerics/tasks/contract';
import { ListField } from '../../fields/ListField';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { type Answer, useTask } from '../../frame/useTask';
import { type Column, digitsInRange, indexColumn, rightInRange } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { LineFigure } from '../../plots/LineFigure';
import { Accuracy } from '../../results/Accuracy';
import { Indexed } from '../../results/Indexed';
import { Tabs } from '../../widgets/Tabs';
import { bind, type ViewProps } from '../view';
import { errorPlot, primed } from './fitPlots';

type Props = ViewProps<FitCell> & { answer: Answer<FitTask> };

const NORMALIZATIONS = [
  { value: 'orthonormal', title: 'orthonormal' },
  { value: 'monic', title: 'monic' },
  { value: 'right', title: '1 at the right end' },
  { value: 'left', title: '1 at the left end' },
] as const;

/** Enough to see the errors fall, and few enough for a phone. A copy of the table has all the digits. */
const ERROR_DIGITS = 4;

const degreeColumn = (length: number): Column => indexColumn('k', <var>k</var>, length, 0);

function coefficientColumns(result: FitResult): Column[] {
  const { coefficients, coefficientDigits, errors, errorDigits } = result;
  const kept = rightInRange(coefficients, result);
  const own: Column = {
    name: 'coefficient',
    heading: <Indexed letter="c" index="k" />,
    values: coefficients,
    right: (row) => Math.min(kept(row), coefficientDigits[row]),
  };
  const error = errors && {
    name: 'error of degree k',
    heading: (
      <>
        error up to <var>k</var>
      </>
    ),
    values: errors,
    shown: ERROR_DIGITS,
    scientific: true,
    right: (row: number) => errorDigits![row],
  };
  return [degreeColumn(coefficients.length), own, ...(error ? [error] : [])];
}

function Coefficients({ cell, edit, answer: { value, stale } }: Props): ReactNode {
  const caption = (
    <>
      Coefficients <Accuracy of={value} stale={stale} />{' '}
      <small>
        against ‖<var>f</var>‖
      </small>
    </>
  );
  return (
    <>
      <div className="row">
        {isExpansion(cell) ? (
          <SelectField
            label="Polynomials"
            field="normalization"
            choices={NORMALIZATIONS}
            help="With 1 at the right end, Legendre’s and Chebyshev’s are the usual ones."
            {...bind(cell, edit, 'normalization')}
          />
        ) : (
          <p className="remark">In the polynomials that are orthonormal for the norm of this fit.</p>
        )}
      </div>
      <Figure
        title="Coefficients"
        caption={caption}
        stale={stale}
        table={() => (value ? coefficientColumns(value) : [])}
      />
    </>
  );
}

function ErrorCurve({ answer: { solved, stale } }: Props): ReactNode {
  const plot = useMemo(() => {
    const names = ['f', 'p'].map((letter) => primed(letter, solved?.task.derivative ?? 0));
    return solved && errorPlot(solved.value.curve, solved.value.data, names);
  }, [solved]);
  return <LineFigure title="The error" plot={plot} stale={stale} />;
}

/** What the fit itself reports is not told twice, and the rest belongs to the tab. */
const onlyFor =
  (field: string) =>
  (notice: Notice): Notice | undefined =>
    notice.field?.startsWith(field) ? notice : notice.field === undefined ? { ...notice, field } : undefined;

function Numbers({
  title,
  answer,
  columns,
}: {
  title: string;
  answer: Answer<FitTask>;
  columns(result: FitResult, task: FitTask): Column[];
}): ReactNode {
  const { solved, stale } = answer;
  const caption = (
    <>
      {title} <Accuracy of={solved?.value} stale={stale} />
    </>
  );
  return <Figure {...{ title, caption, stale }} table={() => (solved ? columns(solved.value, solved.task) : [])} />;
}

function powerColumns(result: FitResult): Column[] {
  const { powers = [] } = result;
  const heading = (
    <>
      coefficient of{' '}
      <var>
        t<sup>k</sup>
      </var>
    </>
  );
  return [
    degreeColumn(powers.length),
    { name: 'coefficient', heading, values: powers, right: rightInRange(powers, result) },
  ];
}

function Powers({ cell }: Props): ReactNode {
  const answer = useTask(powersTask(cell, useCell().scope), { redirect: onlyFor('powers') });
  return (
    <>
      <Messages field="powers" />
      <Numbers title="In powers of t" answer={answer} columns={powerColumns} />
    </>
  );
}

function valueColumns(result: FitResult, { at = [], derivative = 0 }: FitTask): Column[] {
  const name = `${primed('p', derivative)}(t)`;
  return [
    { name: 't', heading: <var>t</var>, verbatim: true, values: at },
    { name, heading: <var>{name}</var>, values: result.values ?? [], right: digitsInRange(result) },
  ];
}

function Values({ cell, edit }: Props): ReactNode {
  const answer = useTask(valuesTask(cell, useCell().scope), { redirect: onlyFor('at') });
  return (
    <>
      <div className="row">
        <ListField
          label="Points to evaluate at"
          caption="At"
          field="at"
          variable="none"
          least={16}
          tex="t"
          entryName={(index) => `point ${index + 1}`}
          help="One point, or several with commas between them."
          {...bind(cell, edit, 'at')}
        />
      </div>
      <Numbers title="Values of the fit" answer={answer} columns={valueColumns} />
    </>
  );
}

export function FitDetails(props: Props): ReactNode {
  const tabs = {
    Coefficients: <Coefficients {...props} />,
    Error: <ErrorCurve {...props} />,
    'Powers of t': <Powers {...props} />,
    Values: <Values {...props} />,
  };
  return <Tabs label="Details of the fit" tabs={tabs} />;
}
