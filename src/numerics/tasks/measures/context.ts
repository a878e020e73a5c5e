/** What the readers of the forms of a measure share. */
import { atField } from '../../failure';
import type { Scope } from '../../formula/bind';
import { recognizeClassical } from '../../measures/classical';
import type { Component, KnownRecurrence, Measure } from '../../measures/measure';
import type { MeasureSpec } from '../../measures/spec';

export interface Context {
  scope: Scope;
  /** The path of this measure in the task. */
  field: string;
  /** This measure, or one that holds it, allows negative weights. */
  signed: boolean;
  /** Reads a measure that this one holds in the field `name`. */
  inner(spec: MeasureSpec, name: string): Measure;
}

/** The form of a measure that has this field. */
export type Form<Field extends string> = Extract<MeasureSpec, Record<Field, unknown>>;

/** A measure of these components. A single one may have a recurrence that needs no discretization. */
export function measureOf(components: Component[], { field, signed }: Context, known?: KnownRecurrence): Measure {
  const [first] = components;
  if (components.length === 1 && first.kind === 'density')
    known ??= atField(first.field, () => recognizeClassical(first));
  return { components, known, signed: signed || components.some((one) => one.kind !== 'atoms' && one.signed), field };
}
