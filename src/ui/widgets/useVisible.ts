import { type RefObject, useEffect, useState } from 'react';
import { useMedium } from '../present/medium';

/** Whether an element is in the window, wholly or in part. On paper every element is. */
export function useVisible(element: RefObject<Element | null>): boolean {
  const [visible, setVisible] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setVisible(entries.at(-1)!.isIntersecting));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);
  return useMedium() === 'paper' || visible;
}
