/** Values that may be complex, of any size. */
import type { ReactNode } from 'react';
import { digitsOf } from '../../notebook/decimals';
import type { ComplexOf, Decimal } from '../../numerics/tasks/contract';
import { type Accurate, type Column, rightInRange } from './columns';

type Value = Decimal | ComplexOf<Decimal>;

const partsOf = (value: Value): ComplexOf<Decimal> => (typeof value === 'object' ? value : { re: value, im: 0 });

function log10Of(value: Decimal): number {
  const parts = digitsOf(value);
  return parts ? parts.exponent + 1 + Math.log10(Number(`0.${parts.digits}`)) : -Infinity;
}

/** Also of numbers beyond the range of doubles. */
export function log10Modulus(value: Value): number {
  const { re, im } = partsOf(value);
  const [low, high] = [log10Of(re), log10Of(im)].sort((a, b) => (a < b ? -1 : 1));
  return low === -Infinity ? high : high + Math.log10(Math.hypot(1, 10 ** (low - high)));
}

/** One column if all values are real, and otherwise one for each part. A missing value leaves its row blank. */
export function partColumns(
  name: string,
  heading: ReactNode,
  values: readonly (Value | undefined)[],
  accuracy: Accurate,
): Column[] {
  const isComplex = values.some((value) => typeof value === 'object');
  return (isComplex ? (['re', 'im'] as const) : (['re'] as const)).map((part) => {
    const column = values.map((value) => (value === undefined ? undefined : partsOf(value)[part]));
    const prefix = isComplex ? { re: 'Re ', im: 'Im ' }[part] : '';
    const right = rightInRange(
      column.map((value) => value ?? 0),
      accuracy,
    );
    return {
      name: prefix + name,
      heading: (
        <>
          {prefix}
          {heading}
        </>
      ),
      values: column,
      right,
    };
  });
}
