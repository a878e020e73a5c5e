import { Presentation } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { cellElement, cellInView } from '../frame/cellElements';
import { isAnyHeldBack } from '../shell/waking';
import { useNotebook } from '../state/store';
import { toast } from '../state/toast';
import { useShowing } from './medium';
import { Presenter } from './Presenter';
import { slidesOf } from './slides';

/** From the cell at the top of the window, or the first slide after it. */
function start(): void {
  // Making slides reads the formulas of every cell, which is what a cell is held back to avoid.
  if (isAnyHeldBack())
    return toast('Some cells are too large to be shown unasked. Show or delete them before presenting.');
  const { cells } = useNotebook.getState().notebook;
  const slides = slidesOf(cells);
  const top = cellInView()?.dataset.id;
  const from = cells.findIndex(({ id }) => id === top);
  useShowing.setState({ slide: (slides.find((cell) => cells.indexOf(cell) >= from) ?? slides.at(-1))?.id });
}

export function Present(): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const slide = useShowing(({ slide }) => slide);
  const isEmpty = useNotebook(({ notebook }) => notebook.cells.length === 0);

  function leave(): void {
    flushSync(() => useShowing.setState({ slide: undefined }));
    button.current?.focus({ preventScroll: true });
    cellElement(slide!)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <button ref={button} className="quiet present-button" aria-label="Present" disabled={isEmpty} onClick={start}>
        <Presentation size={16} strokeWidth={1.75} aria-hidden />
        <span>Present</span>
      </button>
      {slide !== undefined && <Presenter slide={slide} onLeave={leave} />}
    </>
  );
}
