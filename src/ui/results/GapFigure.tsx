import type { ReactNode } from 'react';
import type { Gap } from '../../notebook/rules/reference';
import { digitsOf } from '../../notebook/decimals';
import type { Decimal } from '../../numerics/tasks/contract';
import { Num } from '../numbers/Num';

/** An error is worth no more digits than these. */
const SHOWN = 4;

function rounded(value: Decimal, count: number): string {
  const { negative, digits, exponent } = digitsOf(value)!;
  if (digits === '0') return '0';
  const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1)}`)
    .toExponential(count - 1)
    .split('e');
  return `${negative ? '-' : ''}${mantissa}e${exponent + Number(carry)}`;
}

/** An error, to a few digits; or the bound under which it cannot be seen. */
export function GapFigure({ gap: { value, right, resolution } }: { gap: Gap }): ReactNode {
  if (right === 0) {
    return (
      <span>
        below <Num value={`1e${resolution + 1}`} scientific />
      </span>
    );
  }
  const count = Math.min(SHOWN, right);
  const short =
    typeof value === 'object' ? { re: rounded(value.re, count), im: rounded(value.im, count) } : rounded(value, count);
  return <Num value={short} scientific />;
}
