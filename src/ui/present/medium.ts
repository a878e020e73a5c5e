/** What the notebook is laid out for. The root element has it as `data-medium`, for the style sheets. */
import { create } from 'zustand';

export type Medium = 'screen' | 'slides' | 'paper';

interface Showing {
  /** The id of the cell that is being presented. */
  slide?: string;
  printing: boolean;
}

export const useShowing = create<Showing>(() => ({ printing: false }));

export const mediumOf = ({ slide, printing }: Showing): Medium =>
  printing ? 'paper' : slide === undefined ? 'screen' : 'slides';

export const useMedium = (): Medium => useShowing(mediumOf);

useShowing.subscribe((showing) => (document.documentElement.dataset.medium = mediumOf(showing)));

/** The next frame. There are none while the browser lays out pages, so on paper it does not wait. */
export function nextFrame(): Promise<unknown> {
  return useShowing.getState().printing ? Promise.resolve() : new Promise(requestAnimationFrame);
}
