import './slides.css';
import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { createPortal } from 'react-dom';
import { useShallow } from 'zustand/shallow';
import { cellElement } from '../frame/cellElements';
import { useNotebook } from '../state/store';
import { IconButton } from '../widgets/IconButton';
import { useShowing } from './medium';
import { moveFor } from './moves';
import { slidesOf } from './slides';
import { useFullScreen } from './useFullScreen';
import { useRoomForPlots } from './useRoomForPlots';

/** The bar under a slide, and the keys that turn it. The slide is the cell itself, where it stands in the page. */
export function Presenter({ slide, onLeave }: { slide: string; onLeave(): void }): ReactNode {
  const bar = useRef<HTMLElement>(null);
  const title = useNotebook(({ notebook }) => notebook.title);
  const ids = useNotebook(useShallow(({ notebook }) => slidesOf(notebook.cells).map(({ id }) => id)));
  const index = ids.indexOf(slide);
  const turn = (by: number): void =>
    useShowing.setState({ slide: ids[Math.max(0, Math.min(ids.length - 1, index + by))] });
  useFullScreen(onLeave);
  useRoomForPlots(slide);

  // An undo may take the cell away.
  useEffect(() => {
    if (!ids.includes(slide)) useShowing.setState({ slide: ids[0] });
  }, [ids, slide]);

  useEffect(() => {
    scrollTo(0, 0);
    if (!bar.current!.contains(document.activeElement)) cellElement(slide)?.focus({ preventScroll: true });
  }, [slide]);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const move = moveFor(event);
    if (move === undefined) return;
    event.preventDefault();
    if (move === 'leave') onLeave();
    else turn(move);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  return createPortal(
    <nav className="presenter" aria-label="Slides" ref={bar}>
      <h1>{title || 'Untitled'}</h1>
      <IconButton icon={ChevronLeft} label="Previous slide" aria-disabled={index === 0} onClick={() => turn(-1)} />
      <span role="status">
        {index + 1} of {ids.length}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next slide"
        aria-disabled={index === ids.length - 1}
        onClick={() => turn(1)}
      />
      <IconButton icon={X} label="Stop presenting" onClick={onLeave} />
    </nav>,
    document.body,
  );
}
