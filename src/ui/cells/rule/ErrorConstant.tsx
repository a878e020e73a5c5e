import type { ReactNode } from 'react';
import type { RuleTask } from '../../../numerics/tasks/contract';
import type { Answer } from '../../frame/useTask';
import { digitsInRange } from '../../numbers/columns';
import { Quantity } from '../../results/Quantity';
import { Tex } from '../../widgets/Tex';

/** The constant in the remainder of a Gauss rule, which comes with the rule. */
export function ErrorConstant({ rule: { solved, stale } }: { rule: Answer<RuleTask> }): ReactNode {
  if (!solved) return null;
  const { task, value } = solved;
  if (task.type) {
    return (
      <p className="remark">
        This constant belongs to the Gauss rule. For other types, see Exactness and Error estimate.
      </p>
    );
  }
  const smooth = value.m ? String.raw`(\omega f)` : 'f';
  return (
    <div className="constant">
      <p className="reading">
        <Tex>{String.raw`\displaystyle\int f\,d\lambda - \sum_k \lambda_k f(t_k) = \gamma_n\,${smooth}^{(2n)}(\tau), \qquad \gamma_n = \frac{\beta_0\beta_1\cdots\beta_n}{(2n)!}`}</Tex>
      </p>
      {value.errorConstant !== undefined && (
        <Quantity
          name="the error constant"
          tex={`\\gamma_{${task.n}}`}
          value={value.errorConstant}
          right={digitsInRange(value)}
          stale={stale}
        />
      )}
      <p className="remark">
        The point <var>τ</var> lies somewhere in the range.{' '}
        {Boolean(value.m) && (
          <>
            The <var>β</var> are those of the measure over <var>ω</var>, the polynomial of the poles.{' '}
          </>
        )}
        {value.errorConstant === undefined &&
          (task.digits === undefined
            ? 'Here there is no figure: either doubles cannot hold it, which a number of digits mends, or the measure has no last β.'
            : 'Here there is no figure, as the measure has no last β.')}
      </p>
    </div>
  );
}
