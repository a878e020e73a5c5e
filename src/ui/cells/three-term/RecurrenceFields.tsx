import type { ReactNode } from 'react';
import { presetOf, RECURRENCE_PRESETS } from '../../../notebook/cells/three-term/presets';
import type { ThreeTermCell } from '../../../notebook/cells/three-term/schema';
import { CountField } from '../../fields/CountField';
import { FoldedFields } from '../../fields/FoldedFields';
import { FormulaField } from '../../fields/FormulaField';
import { PrecisionField, WorkingPrecisionField } from '../../fields/PrecisionField';
import { SliderExampleMenu } from '../../fields/SliderExampleMenu';
import { Reading } from '../../fields/Reading';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { nameTex } from '../../widgets/nameTex';
import { Tex } from '../../widgets/Tex';
import { bind, type ViewProps } from '../view';

const SCALES = [
  { value: 'first', title: 'first value' },
  { value: 'sum', title: 'a sum' },
] as const;

const METHODS = [
  { value: 'backward', title: 'backward recursion' },
  { value: 'forward-tail', title: 'forward to the last ratio, then backward' },
  { value: 'continued-fractions', title: 'a continued fraction for each ratio' },
] as const;

function foldedText({ method, start }: ThreeTermCell): string {
  const { title } = METHODS.find(({ value }) => value === method)!;
  return [method !== 'backward' && title, start.trim() && `start index ${start}`].filter(Boolean).join(', ');
}

function ScaleFields({ cell, edit }: ViewProps<ThreeTermCell>): ReactNode {
  return (
    <div className="row">
      <SelectField
        label="Scaled by"
        field="scaledBy"
        help="A minimal solution is fixed by one condition: its first value, or the sum of a series in it."
        choices={SCALES}
        {...bind(cell, edit, 'scaledBy')}
      />
      {cell.scaledBy === 'first' ? (
        <FormulaField
          label="First value"
          caption={<Tex>y_0</Tex>}
          field="first"
          variable="none"
          help="The value at k = 0. It must not be zero."
          {...bind(cell, edit, 'first')}
        />
      ) : (
        <>
          <FormulaField
            label="Weights of the sum"
            caption={<Tex>\lambda_k</Tex>}
            field="normalize.weights"
            variable="k"
            help="A formula in k, from k = 0: the factor on each value in the sum."
            {...bind(cell, edit, 'weights')}
          />
          <FormulaField
            label="Value of the sum"
            caption={<Tex>{String.raw`\sum \lambda_k y_k`}</Tex>}
            field="normalize.sum"
            variable="none"
            help="What the weighted sum over all k is known to be. It must not be zero."
            {...bind(cell, edit, 'sum')}
          />
        </>
      )}
    </div>
  );
}

export function RecurrenceFields({ cell, edit }: ViewProps<ThreeTermCell>): ReactNode {
  const [preset, x] = presetOf(cell, useCell().scope.namesOf('parameter')) ?? [];
  return (
    <>
      <div className="row">
        <Reading tex="y_{k+1} + a_k\,y_k + b_k\,y_{k-1} = 0" />
        <SliderExampleMenu presets={RECURRENCE_PRESETS} />
        {preset && x && <Reading tex={`y_k = ${preset.solution(Number(x) > 0 ? x : `{${nameTex(x)}}`)}`} />}
      </div>
      <div className="row">
        {(['a', 'b'] as const).map((name) => (
          <FormulaField
            key={name}
            label={`Coefficient ${name}`}
            caption={<Tex>{`${name}_k`}</Tex>}
            field={name}
            variable="k"
            help="A formula in k, real or complex, for k = 1, 2, …"
            {...bind(cell, edit, name)}
          />
        ))}
      </div>
      <ScaleFields cell={cell} edit={edit} />
      <div className="row">
        <CountField
          label="n"
          caption={<var>n</var>}
          field="n"
          help="The last index whose value is wanted."
          {...bind(cell, edit, 'n')}
        />
        <PrecisionField help="The digits of the table of values." {...bind(cell, edit, 'digits')} />
        <WorkingPrecisionField
          help="The arithmetic of the two directions in the plots. The table has all the bits it needs."
          {...bind(cell, edit, 'workingDigits')}
        />
        <FoldedFields label="Algorithm and start index" summary={foldedText(cell)}>
          <SelectField
            label="Algorithm"
            field="method"
            help="The three algorithms of Gautschi (1967). They give the same values."
            choices={METHODS}
            {...bind(cell, edit, 'method')}
          />
          <CountField
            label="Start index"
            field="start"
            placeholder="automatic"
            help="Where backward recursion begins: at least n, or blank to have it found."
            {...bind(cell, edit, 'start')}
          />
        </FoldedFields>
      </div>
    </>
  );
}
