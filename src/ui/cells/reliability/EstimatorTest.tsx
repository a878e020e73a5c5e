/** Error estimators on a single panel: how often each accepts a wrong value, and how often it rejects a right one. */
import { Fragment, type ReactNode, useState } from 'react';
import type { ReliabilityCell } from '../../../notebook/cells/reliability/schema';
import { estimatorTasks, toleranceTask } from '../../../notebook/cells/reliability/tasks';
import { ESTIMATOR_KINDS, ESTIMATORS, PANEL_FAMILIES } from '../../../numerics/adaptive/estimators/names';
import type { EstimatorExample, EstimatorTestRow } from '../../../numerics/tasks/contract';
import { errors } from '../../frame/activity';
import { useCell } from '../../frame/context';
import { useBatch } from '../../frame/useBatch';
import { useReport } from '../../frame/useReport';
import { useTask } from '../../frame/useTask';
import { Tex } from '../../widgets/Tex';
import { ErrorSize } from '../adaptive/ErrorSize';
import { useOpenBelow } from './useOpenBelow';

const LEAST_TOLERANCE = 1e-13;

const percent = (count: number, draws: number): string =>
  String(Number(((100 * count) / draws).toPrecision(count === draws ? 3 : 2)));

interface Fooled {
  title: string;
  tolerance: number;
  example: EstimatorExample;
}

function Rates({
  row,
  title,
  onChoose,
}: {
  row: EstimatorTestRow;
  title: string;
  onChoose(fooled: Fooled): void;
}): ReactNode {
  const { wrongAccepted, rightRejected, draws, example, tolerance } = row;
  const wrong = percent(wrongAccepted, draws);
  return (
    <td
      className="count rates"
      style={{
        backgroundColor: `color-mix(in srgb, var(--error) ${Math.ceil(22 * Math.sqrt(wrongAccepted / draws))}%, transparent)`,
      }}
    >
      {example ? (
        <button
          className="run-link"
          data-score="silent"
          title="Show the worst of these draws"
          onClick={() => onChoose({ title, tolerance, example })}
        >
          {wrong}
        </button>
      ) : (
        wrong
      )}{' '}
      <span>({percent(rightRejected, draws)})</span>
    </td>
  );
}

function Example({ fooled: { title, tolerance, example } }: { fooled: Fooled }): ReactNode {
  const openBelow = useOpenBelow();
  const { f, on, estimate, error } = example;
  return (
    <p className="statement fooled" role="status">
      On <code>{f}</code> from {on[0]} to {on[1]}, the estimator of {title} gives{' '}
      <ErrorSize log10={Math.log10(estimate)} />, and its true relative error is <ErrorSize log10={Math.log10(error)} />
      .{' '}
      <button
        className="link"
        onClick={() =>
          openBelow({
            f,
            on: on.map(String),
            tolerance: String(tolerance),
            methods: ['lobatto', 'gauss-kronrod', 'gonnet-refined'],
          })
        }
      >
        Open it in an Adaptive cell
      </button>
    </p>
  );
}

export function EstimatorTest({ cell }: { cell: ReliabilityCell }): ReactNode {
  const { scope } = useCell();
  const tolerance = useTask(toleranceTask(cell, scope), { redirect: (notice) => ({ ...notice, field: 'tolerance' }) });
  const size = tolerance.current ? Number(tolerance.value!.value) : undefined;
  const usable = size !== undefined && size >= LEAST_TOLERANCE && size <= 1;
  const message = `The estimators work in doubles, and take a tolerance from ${LEAST_TOLERANCE} to 1.`;
  useReport({
    messages: errors(size === undefined || usable ? [] : [{ code: 'invalid-task', message, field: 'tolerance' }]),
  });
  const tasks = usable ? estimatorTasks(cell, size, scope) : undefined;
  const { done, stale } = useBatch(
    tasks?.map((task) => ({ task })),
    'Testing the estimators',
  );
  const [fooled, setFooled] = useState<Fooled>();
  if (done.length === 0) return null;

  const results = new Map(done.map(({ item, value }) => [item.task.estimator, value]));
  const isShown = done.some(({ value }) => value.rows.some(({ example }) => example && example === fooled?.example));
  return (
    <div data-stale={stale}>
      <p className="remark">
        Each estimator judges one panel, with no subdivision. An entry is the per cent of draws in which it accepts a
        wrong value, and in brackets those in which it rejects a right one. Here α is random, and T is a Chebyshev
        polynomial just at or beyond the estimator’s degree n, on a random range.
      </p>
      <div className="table-scroller scoreboard estimators" tabIndex={0} role="group" aria-label="Error estimators">
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Estimator</th>
              <th scope="col" className="count">
                Nodes
              </th>
              {PANEL_FAMILIES.map(({ id, title, tex }) => (
                <th key={id} scope="col" className="count" title={title}>
                  <Tex>{tex}</Tex>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Object.entries(ESTIMATOR_KINDS).map(([kind, heading]) => (
              <Fragment key={kind}>
                <tr>
                  <th scope="rowgroup" colSpan={PANEL_FAMILIES.length + 2} className="kind">
                    {heading}
                  </th>
                </tr>
                {ESTIMATORS.filter((estimator) => estimator.kind === kind).map(({ id, title, source }) => (
                  <tr key={id}>
                    <th scope="row" title={source}>
                      {title}
                    </th>
                    <td className="count">{results.get(id)?.evaluations ?? '…'}</td>
                    {results.get(id)?.rows.map((row) => (
                      <Rates key={row.family} row={row} title={title} onChoose={setFooled} />
                    ))}
                  </tr>
                ))}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {fooled && isShown && <Example fooled={fooled} />}
    </div>
  );
}
