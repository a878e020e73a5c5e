import './CellFrame.css';
import { memo, type ReactNode, type RefObject, useDeferredValue, useMemo, useRef, useState } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { type Cell, isNamed } from '../../notebook/cells/registry';
import { type Scope, scopeOf } from '../../notebook/scope';
import { cellLabel } from '../cells/label';
import { useCellView } from '../cells/useViews';
import { NameField } from '../fields/NameField';
import { usePart } from '../present/usePart';
import { editNotebook, useNotebook } from '../state/store';
import { useVisible } from '../widgets/useVisible';
import { createActivity, errors, isBusy, warnings } from './activity';
import { CellMenu } from './CellMenu';
import { CellContext, useCell } from './context';
import { Messages } from './Messages';
import { Pacer } from './pacer';
import { useReport } from './useReport';
import { Work } from './Work';

/** A scope that is replaced only when the cell, something behind it or the set of names changes. */
function useScope(cell: Cell): { scope: Scope; moving: boolean } {
  const inputs = useNotebook(
    useShallow(({ notebook }) => {
      const scope = scopeOf(notebook.cells);
      return [scope.signature, cell, ...scope.dependencies(cell)];
    }),
  );
  const scope = useMemo(() => inputs && scopeOf(useNotebook.getState().notebook.cells), [inputs]);
  const moving = useNotebook(({ moving }) =>
    inputs.some((input) => typeof input !== 'string' && moving.includes(input.id)),
  );
  return { scope, moving };
}

interface Inputs {
  cell: Cell;
  scope: Scope;
  moving: boolean;
}

/** A cell out of view follows what it depends on only when the page has time, so that typing does not wait for it. */
export const CellFrame = memo(function CellFrame({ cell }: { cell: Cell }): ReactNode {
  const element = useRef<HTMLElement>(null);
  const visible = useVisible(element);
  const { scope, moving } = useScope(cell);
  const newest = useMemo((): Inputs => ({ cell, scope, moving }), [cell, scope, moving]);
  const deferred = useDeferredValue(newest);
  return <Frame {...(visible || cell !== deferred.cell ? newest : deferred)} element={element} />;
});

/** What every cell has around its view: a margin with its kind and name, a menu, progress and messages. */
const Frame = memo(function Frame({
  cell,
  scope,
  moving,
  element,
}: Inputs & { element: RefObject<HTMLElement | null> }): ReactNode {
  const { id } = cell;
  const { title, View, showsName } = useCellView(cell);
  const part = usePart(id);
  const [activity] = useState(createActivity);
  const [pacer] = useState(() => new Pacer());
  const environment = useMemo(() => ({ id, scope, moving, activity, pacer }), [id, scope, moving, activity, pacer]);
  const busy = useStore(activity, isBusy);

  // Memoized, so that a change of `busy` does not render the view again.
  const view = useMemo(() => {
    const edit = (recipe: (draft: Cell) => void): void =>
      editNotebook(({ cells }) => cells.filter((draft) => draft.id === cell.id).forEach(recipe), cell.id);
    return <View cell={cell} edit={edit} />;
  }, [View, cell]);

  const label = cellLabel(cell, title);
  return (
    <CellContext value={environment}>
      <section
        className="cell"
        data-id={id}
        data-kind={cell.kind}
        data-part={part}
        hidden={part === 'off'}
        aria-label={label}
        aria-busy={busy}
        tabIndex={-1}
        ref={element}
      >
        <div className="cell-margin">
          <span className="cell-kind">{title}</span>
          {isNamed(cell) && !showsName && <NameField name={cell.name} />}
        </div>
        <div className="cell-body">
          <ErrorBoundary FallbackComponent={Breakdown} resetKeys={[cell]}>
            {view}
          </ErrorBoundary>
          <Diagnosis cell={cell} />
        </div>
        <CellMenu id={id} label={label} />
        <Work />
      </section>
    </CellContext>
  );
});

/** Reports what can be seen to be wrong without computing, and shows the messages that no field has claimed. */
function Diagnosis({ cell }: { cell: Cell }): ReactNode {
  const found = useCell().scope.diagnose(cell);
  useReport({ messages: [...errors(found.problems), ...warnings(found.warnings)] });
  return <Messages />;
}

function Breakdown({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <p className="message error" role="alert">
      This cell could not be shown: {error instanceof Error ? error.message : String(error)} What you typed is kept.
      <button className="link" onClick={() => resetErrorBoundary()}>
        Try again
      </button>
    </p>
  );
}
