import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { KATEX_OPTIONS } from './katexOptions';

/** Past this, typesetting would stall the page at every key. Digits are cheap, and do not count. */
const MOST_CHARACTERS = 8000;
const TOO_LONG = String.raw`\text{(too long to typeset)}`;

export function Tex({ children }: { children: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const tex = children.replace(/\d+/g, '').length > MOST_CHARACTERS ? TOO_LONG : children;
    katex.render(tex, element.current!, { ...KATEX_OPTIONS, throwOnError: false });
  }, [children]);
  return <span ref={element} />;
}
