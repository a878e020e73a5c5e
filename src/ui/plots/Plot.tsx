import { createContext, type ReactNode, use, useEffect, useRef } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { useSize } from '../widgets/useSize';
import { useVisible } from '../widgets/useVisible';
import { type Drawing, erase, paint } from './painter';
import { type Palette, usePalette } from './palette';
import { baseLayout } from './style';

export type Draw = (palette: Palette) => Drawing;

/** Where the plots of a figure leave what they draw, so that it can be drawn again for a file. */
export const DrawsContext = createContext<Map<Element, Draw> | undefined>(undefined);

/** Fills its parent. It is drawn when `draw` changes, so memoize that; and only while it is in view. */
export function Plot({ draw }: { draw: Draw | undefined }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const visible = useVisible(element);
  const size = useSize(element);
  const palette = usePalette();
  const { showBoundary } = useErrorBoundary();

  useEffect(() => {
    if (!draw || !visible || !size) return;
    const drawing = (): Drawing => {
      const { layout, ...rest } = draw(palette);
      return { ...rest, layout: { ...baseLayout(palette), ...size, ...layout } };
    };
    paint(element.current!, drawing, showBoundary);
  }, [draw, visible, size, palette, showBoundary]);

  const draws = use(DrawsContext);
  useEffect(() => {
    const plot = element.current!;
    if (draw) draws?.set(plot, draw);
    return () => void draws?.delete(plot);
  }, [draws, draw]);

  useEffect(() => {
    const plot = element.current!;
    return () => erase(plot);
  }, []);

  return <div className="plot" ref={element} aria-hidden />;
}
