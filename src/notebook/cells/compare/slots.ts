import { LIMITS } from '../../../numerics/limits';
import {
  commonSlots,
  countSlot,
  type CountSlot,
  formulaSlot,
  type FormulaSlot,
  nameSlot,
  type NameSlot,
  type Slot,
} from '../../slots';
import type { CompareCell, ComparedRule, PoleEntry } from './schema';

/** Any k will do; this only keeps it a safe integer. */
const LARGEST_INDEX = 1e9;

export function integralSlots(cell: CompareCell): ReturnType<typeof commonSlots> & { f: FormulaSlot } {
  return { ...commonSlots(cell, LIMITS.plottedDegree), f: formulaSlot(cell, 'f', 'f', 't') };
}

export function poleSlots(pole: PoleEntry, index: number): Record<'order' | 'from' | 'to', CountSlot> & { at: Slot } {
  const field = `poles.${index}`;
  const indices = { min: -LARGEST_INDEX, max: LARGEST_INDEX };
  return {
    at: formulaSlot(pole, 'at', `${field}.at`, 'k'),
    order: countSlot(pole, 'order', `${field}.order`, { what: 'The order', min: 1, max: LIMITS.poles }),
    from: countSlot(pole, 'from', `${field}.k.0`, { what: 'The first k', ...indices }),
    to: countSlot(pole, 'to', `${field}.k.1`, { what: 'The last k', ...indices, optional: true }),
  };
}

export function allPoleSlots(cell: CompareCell): Slot[] {
  return cell.poles.flatMap((pole, index) => Object.values(poleSlots(pole, index)));
}

/** Only those in use: the rule's own measure if it has one, and its m if that is fixed. */
export function ruleSlots(rule: ComparedRule, index: number): { measure?: NameSlot; m?: CountSlot } {
  const field = `rules.${index}`;
  return {
    ...(rule.measure && { measure: nameSlot(rule, 'measure', `${field}.measure`, 'measure') }),
    ...(rule.poles === 'fixed' && { m: countSlot(rule, 'm', `${field}.m`, { what: 'm', min: 0, max: LIMITS.poles }) }),
  };
}

export function slots(cell: CompareCell): Slot[] {
  return [
    ...Object.values(integralSlots(cell)),
    ...allPoleSlots(cell),
    ...cell.rules.flatMap((rule, index) => Object.values(ruleSlots(rule, index))),
    ...cell.published.flatMap(({ parameters }, table) =>
      parameters.map((_, index) => nameSlot(parameters, index, `published.${table}`, 'parameter')),
    ),
  ];
}
