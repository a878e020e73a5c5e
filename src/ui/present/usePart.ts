import { useNotebook } from '../state/store';
import { mediumOf, useShowing } from './medium';
import { atHand } from './slides';

/** A cell's part in the slide that is shown, if one is. A cell that is `off` stays mounted, and so keeps its state. */
export function usePart(id: string): 'slide' | 'at-hand' | 'off' | undefined {
  const slide = useShowing((showing) => (mediumOf(showing) === 'slides' ? showing.slide : undefined));
  return useNotebook(({ notebook }) => {
    if (slide === undefined) return undefined;
    if (slide === id) return 'slide';
    return atHand(notebook.cells, slide).some((cell) => cell.id === id) ? 'at-hand' : 'off';
  });
}
