import type { ReactNode } from 'react';
import type { PrincipalTasks } from '../../../notebook/cells/principal-value';
import { errorOf, log10Size } from '../../../notebook/rules/reference';
import { useCell } from '../../frame/context';
import { QUIET, useTask } from '../../frame/useTask';
import { Num } from '../../numbers/Num';
import { fromLog10 } from '../../plots/logAxis';
import { GapFigure } from '../../results/GapFigure';
import { Quantity } from '../../results/Quantity';
import { Tex } from '../../widgets/Tex';

/** A rule's sum is the integral's name with the index n, which goes above where the name has an index of its own. */
export const sumTex = (tex: string, n: number | undefined): string =>
  tex.includes('_') ? `{${tex}}^{(${n})}` : `{${tex}}_{${n}}`;

/** The integral, computed without the rule, and the rule's error against it. */
export function RuleError({ tex, tasks }: { tex: string; tasks: PrincipalTasks }): ReactNode {
  const { moving } = useCell();
  const exact = useTask(tasks.exact, { context: tasks.sum });
  // In a drag the integral is a step behind, so the sum is taken for the pole as it was then.
  const behind = moving && !exact.failure ? exact.solved?.context : undefined;
  const sum = useTask(exact.current ? tasks.sum : behind, { ...QUIET, context: exact.value });
  if (!sum.solved?.context) return null;

  const { task, context: integral } = sum.solved;
  const error = errorOf(integral, sum.solved.value);
  const size = log10Size(integral.value);
  return (
    <>
      <Quantity
        name="the exact value"
        tex={`${tex}(x)`}
        value={integral.value}
        right={integral.correctDigits}
        stale={sum.stale}
      >
        exact
      </Quantity>
      <p className="quantity" role="group" aria-label="Error of the rule" data-stale={sum.stale}>
        <span className="quantity-value">
          <Tex>{`${tex} - ${sumTex(tex, task.n)}${error.right > 0 ? ' = {}' : ''}`}</Tex> {error.right === 0 && 'is '}
          <GapFigure gap={error} />
        </span>
        {error.right > 1 && size > -Infinity && (
          <small>
            a relative error of <Num value={fromLog10(log10Size(error.value) - size, 2)} scientific />
          </small>
        )}
      </p>
    </>
  );
}
