import './Quantity.css';
import type { ReactNode } from 'react';
import type { ComplexOf, Decimal } from '../../numerics/tasks/contract';
import { plainText } from '../numbers/columns';
import { CopyButton } from '../numbers/CopyButton';
import { Num } from '../numbers/Num';
import { Tex } from '../widgets/Tex';

interface Props {
  /** In words, for the copy button. */
  name: string;
  /** The left side of the equation. */
  tex: string;
  value: Decimal | ComplexOf<Decimal>;
  right: number;
  stale: boolean;
  /** A remark. */
  children?: ReactNode;
}

/** One number, set as an equation. */
export function Quantity({ name, tex, value, right, stale, children }: Props): ReactNode {
  return (
    <p className="quantity" data-stale={stale}>
      <span className="quantity-value">
        <Tex>{`${tex} = {}`}</Tex>
        <Num value={value} right={right} />
      </span>
      <CopyButton what={name} stale={stale} text={() => plainText(value)} />
      <small>{children}</small>
    </p>
  );
}
