import { LIMITS } from '../../../numerics/limits';
import { choiceSlots } from '../../rules/choice';
import { allPoleSlots, poleCountSlot } from '../../rules/poles';
import { publishedSlots } from '../../published';
import {
  commonSlots,
  type CountSlot,
  formulaSlot,
  type FormulaSlot,
  nameSlot,
  type NameSlot,
  type Slot,
} from '../../slots';
import type { CompareCell, ComparedRule } from './schema';

export function integralSlots(cell: CompareCell): ReturnType<typeof commonSlots> & { f: FormulaSlot } {
  return { ...commonSlots(cell, LIMITS.plottedDegree), f: formulaSlot(cell, 'f', 'f', 't') };
}

/** Only those in use: the rule's own measure if it has one, and its m if that is fixed. */
export function ruleSlots(rule: ComparedRule, index: number): { measure?: NameSlot; m?: CountSlot } {
  const field = `rules.${index}`;
  return {
    ...(rule.measure && { measure: nameSlot(rule, 'measure', `${field}.measure`, 'measure') }),
    ...(rule.poles === 'fixed' && { m: poleCountSlot(rule, `${field}.m`) }),
  };
}

export function slots(cell: CompareCell): Slot[] {
  return [
    ...Object.values(integralSlots(cell)),
    ...allPoleSlots(cell),
    ...cell.rules.flatMap((rule, index) => [
      ...Object.values(ruleSlots(rule, index)),
      ...choiceSlots(rule, `rules.${index}.`),
    ]),
    ...publishedSlots(cell.published),
  ];
}
