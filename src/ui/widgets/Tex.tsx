import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { KATEX_OPTIONS } from './katexOptions';

export function Tex({ children }: { children: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(
    () => katex.render(children, element.current!, { ...KATEX_OPTIONS, throwOnError: false }),
    [children],
  );
  return <span ref={element} />;
}
