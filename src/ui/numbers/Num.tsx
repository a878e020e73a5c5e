import './Num.css';
import { Fragment, type ReactNode } from 'react';
import type { ComplexOf, Decimal } from '../../numerics/tasks/contract';
import { layOut, type NumberStyle, type Run } from './layout';

interface Props extends NumberStyle {
  value: Decimal | ComplexOf<Decimal>;
}

/** A typeset number. Gaps, the minus sign and the power of ten are all styling: it copies as `-1.25e-7`. */
export function Num({ value, ...style }: Props): ReactNode {
  if (typeof value === 'object') {
    const im = typeof value.im === 'number' ? Math.abs(value.im) : value.im.replace(/^-/, '');
    return (
      <span>
        <Num value={value.re} {...style} /> {String(value.im).startsWith('-') ? <Minus /> : '+'}{' '}
        <Num value={im} {...style} />
        <var>i</var>
      </span>
    );
  }
  const layout = layOut(value, style);
  if (!layout) return <span className="number">{String(value)}</span>;
  const { negative, whole, fraction, exponent } = layout;
  return (
    <span className="number">
      <span className="whole">
        {negative && <Minus />}
        <Runs runs={whole} />
      </span>
      <Runs runs={fraction} />
      {exponent !== undefined && (
        <span className="power">
          <span className="unseen">e</span>
          <sup>
            {exponent < 0 && <Minus />}
            {Math.abs(exponent)}
          </sup>
        </span>
      )}
    </span>
  );
}

function Minus(): ReactNode {
  return (
    <span className="minus">
      <span className="unseen">-</span>
    </span>
  );
}

function Runs({ runs }: { runs: Run[] }): ReactNode {
  return runs.map(({ text, sure, marked, gap }, index) => (
    <Fragment key={index}>
      {gap && <wbr />}
      <span className={[gap && 'gap', !sure && 'unsure', marked && 'marked'].filter(Boolean).join(' ') || undefined}>
        {text}
      </span>
    </Fragment>
  ));
}
