import './AdaptiveView.css';
import type { ReactNode } from 'react';
import { digitsWithin, truthOf } from '../../../notebook/cells/adaptive/judgement';
import { type AdaptiveCell, VIEWS } from '../../../notebook/cells/adaptive/schema';
import { adaptiveTasks } from '../../../notebook/cells/adaptive/tasks';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { Published } from '../../results/Published';
import { Quantity } from '../../results/Quantity';
import { nameTex } from '../../widgets/nameTex';
import { Tabs } from '../../widgets/Tabs';
import type { CellView, ViewProps } from '../view';
import { AdaptiveForm } from './AdaptiveForm';
import { Replay } from './Replay';
import { Scoreboard } from './Scoreboard';
import { type Runs, useRuns } from './useRuns';
import { WorkFigures } from './WorkFigures';

function TrueValue({ name, truth: { solved, stale } }: { name: string; truth: Runs['truth'] }): ReactNode {
  const truth = solved && truthOf(solved.value);
  if (!solved || typeof truth !== 'object') return null;
  const right = Math.min(solved.task.digits!, digitsWithin(truth.value, truth.uncertainty) || Infinity);
  return (
    <Quantity name="the integral" tex={nameTex(name)} value={truth.value} right={right} stale={stale}>
      {solved.task.task === 'evaluate' ? 'from the exact value' : `by auto, to ${right} digits`}
    </Quantity>
  );
}

function AdaptiveView({ cell, edit }: ViewProps<AdaptiveCell>): ReactNode {
  const { tasks, truth, truthFor, runs } = useRuns(adaptiveTasks(cell, useCell().scope));
  return (
    <div className="adaptive">
      <AdaptiveForm cell={cell} edit={edit} />
      <Messages field="" />
      <TrueValue name={cell.name} truth={truth} />
      {cell.methods.length === 0 && <p className="remark">Choose a method to watch it work.</p>}
      {runs.length > 0 && (
        <>
          <Scoreboard runs={runs} />
          <Tabs
            label="Views of the runs"
            open={VIEWS.indexOf(cell.view)}
            onOpen={(position) => edit((draft) => (draft.view = VIEWS[position]))}
            tabs={{
              Subdivision: <Replay runs={runs} integrand={tasks.integrand} />,
              'Work against tolerance': <WorkFigures tasks={tasks} truthFor={truthFor} />,
            }}
          />
        </>
      )}
      <Published cell={cell} />
    </div>
  );
}

export const adaptive: CellView<AdaptiveCell> = {
  title: 'Adaptive',
  purpose: 'An integral to a tolerance: watch methods subdivide, and see who is right',
  View: AdaptiveView,
};
