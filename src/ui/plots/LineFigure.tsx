import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { Figure } from './Figure';
import { drawLines, lineColumns, type Lines } from './lines';
import { Plot } from './Plot';

interface Props extends Omit<ComponentProps<typeof Figure>, 'children'> {
  /** Memoize it: the plot is drawn when it changes. */
  plot: Lines | undefined;
}

/** Curves with their caption. The table is that of the plotted points, unless another is given. */
export function LineFigure({ plot, ...figure }: Props): ReactNode {
  const draw = useMemo(() => plot && drawLines(plot), [plot]);
  return (
    <Figure table={() => (plot ? lineColumns(plot) : [])} {...figure}>
      <Plot draw={draw} />
    </Figure>
  );
}
