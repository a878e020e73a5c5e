/** A formula as it was typed: what the parser gives, and the typesetter and the binder take. */

export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

export type Syntax =
  | { kind: 'number'; text: string }
  | { kind: 'variable' | 'parameter' | 'constant'; name: string }
  | { kind: 'negation'; operand: Syntax }
  /** Chains are flat, so that a long sum is not a deep tree. `inverted` terms are subtracted, or divided by. */
  | { kind: 'sum' | 'product'; items: { inverted: boolean; operand: Syntax }[] }
  | { kind: 'power'; base: Syntax; exponent: Syntax }
  | { kind: 'call'; name: string; args: Syntax[] }
  | { kind: 'comparison'; operators: Comparison[]; operands: Syntax[] }
  | { kind: 'choice'; condition: Syntax; whenTrue: Syntax; whenFalse: Syntax };

/** The free variable that a formula may have. `t` admits `x` as well. */
export type FreeVariable = 't' | 'k' | 'none';

export interface Names {
  variable: FreeVariable;
  parameters: readonly string[];
}
