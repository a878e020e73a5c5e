import { type Expr, product } from '../formula/expression';
import { reweighted } from './atoms';
import type { Component } from './measure';
import { readyFor } from './segments';

/** A component times a real function. Refusals about the product name `field`. */
export function multiplied(component: Component, times: Expr, signed: boolean, field: string): Component[] {
  return readyFor(component, times, signed, field).map((one) => {
    if (one.kind === 'atoms') return reweighted(one, times, signed, field);
    if (one.kind === 'implicit') return { ...one, times: product(one.times, times), signed, field };
    return { ...one, weight: product(one.weight, times), signed, field };
  });
}
