import { useEffect } from 'react';
import { cellElement } from '../frame/cellElements';

/**
 * Gives the style sheet `--above-plots`, how far down the slide its first plot begins, so that it can end that plot
 * within the screen. It only grows, or a line of text that comes and goes would keep the plots resizing.
 */
export function useRoomForPlots(slide: string): void {
  useEffect(() => {
    const main = cellElement(slide)?.parentElement;
    if (!main) return;
    let above = 0;
    let width = innerWidth;
    let frame = 0;

    function measure(): void {
      const top = cellElement(slide)?.querySelector('.figure-body')?.getBoundingClientRect().top;
      if (top === undefined) return;
      above = Math.max(width === innerWidth ? above : 0, Math.round(top + scrollY));
      width = innerWidth;
      main!.style.setProperty('--above-plots', `${above}px`);
    }

    measure();
    // In the next frame, since an observer may not resize what it observes.
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(measure)));
    observer.observe(cellElement(slide)!);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [slide]);
}
