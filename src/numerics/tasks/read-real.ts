import { atField } from '../failure';
import type { Scope } from '../formula/bind';
import type { Expr } from '../formula/expression';
import { realValue } from '../formula/values';
import type { Expression } from './contract';

/** Reads a field that must be a finite real constant. */
export function readReal(source: Expression, scope: Scope, field: string): Expr {
  const x = scope.read(source, 'none', field);
  if (x.kind !== 'rational') atField(field, () => realValue(x, 8));
  return x;
}
