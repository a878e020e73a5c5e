/** The measures that are given by sequences: moments, or the coefficients of a recurrence. */
import type { ReactNode } from 'react';
import { exampleMoments, type MomentsMeasure } from '../../../notebook/measures/moments';
import { exampleRecurrence, type RecurrenceMeasure } from '../../../notebook/measures/recurrence';
import { ListField } from '../../fields/ListField';
import { MeasureField } from '../../fields/MeasureField';
import { Reading } from '../../fields/Reading';
import { nameTex } from '../../widgets/nameTex';
import { Tex } from '../../widgets/Tex';
import { bind } from '../view';
import type { FormProps, FormView } from './form';

const entryName = (k: number): string => `the entry for k = ${k}`;

function Hint({ children }: { children?: ReactNode }): ReactNode {
  return (
    <p className="remark">
      A formula in <var>k</var>, or a list from <var>k</var> = 0. {children}
    </p>
  );
}

function MomentsFields({ name, measure, edit }: FormProps<MomentsMeasure>): ReactNode {
  const basis = measure.basis ? String.raw`\pi_k^{${nameTex(measure.basis)}}` : 't^k';
  return (
    <>
      <MeasureField
        label="Basis"
        caption="against"
        field="measure.basis"
        help="The powers give ordinary moments. A similar measure gives modified ones, which lose fewer digits."
        except={name}
        blank="powers of t"
        {...bind(measure, edit, 'basis')}
      />
      <ListField
        label="Moments"
        caption={null}
        field="measure.moments"
        help="A formula in k, such as 1/(k+1), or a list from k = 0. A rule of n nodes needs 2n of them."
        variable="k"
        least={16}
        tex={String.raw`\int ${basis} \, d{${nameTex(name)}}`}
        entryName={entryName}
        {...bind(measure, edit, 'moments')}
      />
    </>
  );
}

export const moments: FormView<MomentsMeasure> = {
  choices: [{ value: 'moments', title: 'Moments', example: exampleMoments }],
  choiceOf: () => 'moments',
  Fields: MomentsFields,
  Body: ({ measure: { basis } }) => (
    <Hint>
      {basis
        ? `These are modified moments, against the monic polynomials of ${basis}.`
        : 'For modified moments, choose a measure in place of the powers.'}
    </Hint>
  ),
};

const COEFFICIENT_HELP = {
  alpha: 'A formula in k, or a list from k = 0. It is 0 for a measure that is symmetric about 0.',
  beta: 'Positive numbers, the total mass first: a list, or a formula such as k == 0 ? 1 : k/2.',
};

function Coefficients({ measure, edit }: FormProps<RecurrenceMeasure>): ReactNode {
  return (['alpha', 'beta'] as const).map((key) => (
    <div className="row tight" key={key}>
      <ListField
        label={key}
        caption={<Tex>{`\\${key}`}</Tex>}
        field={`measure.${key}`}
        help={COEFFICIENT_HELP[key]}
        variable="k"
        least={16}
        tex={`\\${key}_k`}
        entryName={entryName}
        {...bind(measure, edit, key)}
      />
    </div>
  ));
}

export const recurrence: FormView<RecurrenceMeasure> = {
  choices: [{ value: 'recurrence', title: 'Recurrence', example: exampleRecurrence }],
  choiceOf: () => 'recurrence',
  Fields: () => <Reading tex={String.raw`\pi_{k+1} = (t - \alpha_k)\,\pi_k - \beta_k\,\pi_{k-1}`} />,
  Body: (props) => (
    <>
      <Coefficients {...props} />
      <Hint>
        <Tex>\beta_0</Tex> is the total mass.
      </Hint>
    </>
  ),
};
