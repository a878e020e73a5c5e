import { type RefObject, useLayoutEffect, useState } from 'react';
import { useMedium } from '../present/medium';

export interface Size {
  width: number;
  height: number;
}

/** The last size at which the element was shown. */
export function useSize(element: RefObject<Element | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  const onPaper = useMedium() === 'paper';
  useLayoutEffect(() => {
    function measure(box: Size): void {
      const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
      if (width === 0 || height === 0) return;
      setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    }
    // A browser that is about to print calls no observer.
    if (onPaper) measure(element.current!.getBoundingClientRect());
    const observer = new ResizeObserver(([{ contentRect }]) => measure(contentRect));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element, onPaper]);
  return size;
}
