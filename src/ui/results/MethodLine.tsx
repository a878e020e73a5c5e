import './MethodLine.css';
import type { ReactNode } from 'react';
import { Swatch } from '../plots/Swatch';

interface Props {
  title: string;
  style: number;
  /** What it reached. */
  finding?: ReactNode;
  stale: boolean;
  /** Makes it a choice. */
  choice?: { chosen: boolean; onChange(chosen: boolean): void };
  /** A remark. */
  children?: ReactNode;
}

/** A method in the key beside a plot. */
export function MethodLine({ title, style, finding, stale, choice, children }: Props): ReactNode {
  const Line = choice ? 'label' : 'div';
  return (
    <Line className="method-line">
      {choice && (
        <input
          type="checkbox"
          aria-label={title}
          aria-description="Computes this method, and draws its errors."
          checked={choice.chosen}
          onChange={({ target }) => choice.onChange(target.checked)}
        />
      )}
      <Swatch style={style} />
      <span className="statement">
        <span className="method-title">
          {title}
          {finding && ':'}
        </span>{' '}
        <span data-stale={stale}>{finding}</span>
      </span>
      {children && <small>{children}</small>}
    </Line>
  );
}
