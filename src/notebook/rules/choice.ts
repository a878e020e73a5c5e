/** The fields that choose a rule and say how it is built. A Rule cell has them, and so has each rule of a Compare cell. */
import * as v from 'valibot';
import { LIMITS } from '../../numerics/limits';
import type { RuleChoice, TaskOptions } from '../../numerics/tasks/contract';
import { typed } from '../cells/kind';
import { workingDigits, workingSlots } from '../precision';
import type { Resolver } from '../resolver';
import { countSlot, type CountSlot, formulaSlot, type FormulaSlot, type Slot } from '../slots';
import { RULE_TYPES, TYPE_NAMES } from './types';

const pair = (fallback: string): v.GenericSchema<string[] | undefined, string[]> =>
  v.optional(v.pipe(v.array(v.string()), v.length(2)), () => [fallback, fallback]);

/** The options of other types are kept, so that trying one loses nothing. */
export const choiceEntries = {
  type: v.optional(v.picklist(TYPE_NAMES), 'gauss'),
  /** The prescribed nodes, of which Radau uses the first. Blank for the ends of the support. */
  fixed: pair(''),
  multiplicity: pair('1'),
  s: typed('1'),
  method: v.optional(v.picklist(['auto', 'discretization', 'partial-fractions', 'modification']), 'auto'),
  /** Pins the arithmetic: `double` or a number of digits. Blank lets it rise as far as the rule needs. */
  workingDigits: typed(),
};

export type Choice = v.InferOutput<v.ObjectSchema<typeof choiceEntries, undefined>>;

interface ChoiceSlots {
  fixed: FormulaSlot[];
  multiplicity: CountSlot[];
  s: CountSlot[];
  working: CountSlot[];
}

/** Only those that the type uses. */
function slotsByOption(choice: Choice, prefix = ''): ChoiceSlots {
  const ends = [0, 1].slice(0, RULE_TYPES[choice.type].ends ?? 0);
  const placed = ends.some((end) => choice.fixed[end].trim()) ? ends : [];
  const orders = { what: 'The multiplicity', min: 1, max: LIMITS.derivatives + 1 };
  const s = { what: 's', min: 0, max: LIMITS.derivatives / 2 };
  return {
    fixed: placed.map((end) => formulaSlot(choice.fixed, end, `${prefix}fixed.${end}`, 'none')),
    multiplicity: ends.map((end) => countSlot(choice.multiplicity, end, `${prefix}multiplicity.${end}`, orders)),
    s: choice.type === 'turan' ? [countSlot(choice, 's', `${prefix}s`, s)] : [],
    working: workingSlots(choice).map((slot) => ({ ...slot, field: prefix + slot.field })),
  };
}

/** `prefix` leads to the choice in its cell, as in `rules.2.`. */
export function choiceSlots(choice: Choice, prefix = ''): Slot[] {
  const { fixed, multiplicity, s, working } = slotsByOption(choice, prefix);
  return [...fixed, ...multiplicity, ...s, ...working];
}

/** The fields of a task, without the defaults, so that the same rule is the same task wherever it is asked for. */
export function choiceOptions(choice: Choice, resolver: Resolver): RuleChoice & Pick<TaskOptions, 'workingDigits'> {
  const slots = slotsByOption(choice);
  const counts = (list: CountSlot[]): number[] => list.map((slot) => resolver.count(slot)!);
  return {
    type: choice.type === 'gauss' ? undefined : choice.type,
    fixed: slots.fixed.length > 0 ? slots.fixed.map(({ text }) => text) : undefined,
    multiplicity: slots.multiplicity.length > 0 ? counts(slots.multiplicity) : undefined,
    s: counts(slots.s)[0],
    workingDigits: workingDigits(choice, resolver),
  };
}

/** How a rule grows with its n. */
export interface Cost {
  /** The values of the integrand and its derivatives that the rule of size n takes. */
  evaluations(n: number): number;
  /** The largest n that takes no more than so many; the least n that there is, if none does. */
  sizeWithin(evaluations: number): number;
  degreePerEvaluation?: number;
}

export function costOf(choice: Choice, resolver: Resolver): Cost {
  const { nodes: [perStep, extra] = [1, 0], ends = 1, degreeStep } = RULE_TYPES[choice.type];
  const slots = slotsByOption(choice);
  const s = slots.s.map((slot) => resolver.count(slot))[0] ?? 0;
  const slope = perStep + 2 * s;
  const offset = slots.multiplicity.reduce((sum, slot) => sum + (resolver.count(slot) ?? 1) - 1, extra);
  return {
    evaluations: (n) => slope * n + offset,
    sizeWithin: (evaluations) => Math.max(ends, Math.floor((evaluations - offset) / slope)),
    degreePerEvaluation: degreeStep && (degreeStep + 2 * s) / slope,
  };
}
