import { memo, type ReactNode, useEffect, useRef } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { type Cell, isNamed } from '../../notebook/cells/registry';
import { clipped } from '../../notebook/document';
import { cellLabel } from '../cells/label';
import { useCellView } from '../cells/useViews';
import { walkCells } from '../frame/cellElements';
import { CellFrame } from '../frame/CellFrame';
import { CellMenu } from '../frame/CellMenu';
import { usePart } from '../present/usePart';
import { useNotebook } from '../state/store';
import { setNear, type Sleep, useSleepers, wake } from './waking';

/** Stands in for the cells, so that the header stays: Undo, Export and Notebooks are the ways out. */
const BROKEN = (
  <p className="message error" role="alert">
    This notebook could not be shown. It is kept: undo the last change, or save it to a file from Export.
  </p>
);

export function Cells(): ReactNode {
  const cells = useNotebook(({ notebook }) => notebook.cells);
  const sleepers = useSleepers(({ sleepers }) => sleepers);
  useEffect(() => {
    addEventListener('keydown', walkCells);
    return () => removeEventListener('keydown', walkCells);
  }, []);
  return (
    <ErrorBoundary fallback={BROKEN} resetKeys={[cells]}>
      {cells.map((cell) => {
        const sleep = sleepers.get(cell.id);
        return sleep ? <Sleeper key={cell.id} cell={cell} sleep={sleep} /> : <CellFrame key={cell.id} cell={cell} />;
      })}
    </ErrorBoundary>
  );
}

const Sleeper = memo(function Sleeper({ cell, sleep }: { cell: Cell; sleep: Sleep }): ReactNode {
  const { id } = cell;
  const { title } = useCellView(cell);
  const name = isNamed(cell) ? clipped(cell.name, 12) : '';
  const label = cellLabel(cell, title);
  const part = usePart(id);
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (sleep === 'asked') return;
    const observer = new IntersectionObserver((entries) => setNear(id, entries.at(-1)!.isIntersecting), {
      rootMargin: '100% 0px',
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [id, sleep]);

  return (
    <section
      className="cell"
      data-id={id}
      data-sleep={sleep}
      data-part={part}
      hidden={part === 'off'}
      aria-label={label}
      tabIndex={-1}
      ref={element}
    >
      <div className="cell-margin">
        <span className="cell-kind">{title}</span>
        <var>{name}</var>
      </div>
      {sleep === 'asked' && (
        <>
          <p className="cell-body remark">
            This cell is not shown, since it or its notebook is so large that the page might stall.{' '}
            <button className="link" onClick={() => wake(id)}>
              Show it anyway
            </button>
          </p>
          <CellMenu id={id} label={label} />
        </>
      )}
    </section>
  );
});
