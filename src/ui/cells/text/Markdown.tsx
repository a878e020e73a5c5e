import { memo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import rehypeKatex from 'rehype-katex';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { KATEX_OPTIONS } from '../../widgets/katexOptions';
import { remarkDisplays, withDollars } from './delimiters';
import { rehypeLimits } from './limits';

const COMPONENTS: Components = {
  // The page's own heading is the only one of the first rank.
  h1: 'h2',
  // An image would be a request to another host.
  img: ({ alt }) => <em>[{alt || 'image'}]</em>,
  a: ({ href, children }) => (
    <a href={href || undefined} target={href?.startsWith('#') ? undefined : '_blank'} rel="noreferrer">
      {children}
    </a>
  ),
};

export default memo(function Markdown({ children }: { children: string }): ReactNode {
  return (
    <ReactMarkdown
      remarkPlugins={[remarkGfm, remarkMath, remarkDisplays]}
      rehypePlugins={[rehypeLimits, [rehypeKatex, KATEX_OPTIONS]]}
      components={COMPONENTS}
    >
      {withDollars(children)}
    </ReactMarkdown>
  );
});
