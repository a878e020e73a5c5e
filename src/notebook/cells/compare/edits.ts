/** Changes to the rules of a Compare cell. Each works on a draft. */
import * as v from 'valibot';
import { newId } from '../../ids';
import type { PoleEntry } from '../../rules/poles';
import { RULE_TYPES } from '../../rules/types';
import { type CompareCell, type ComparedRule, ruleSchema } from './schema';

/** Each rule costs a curve of its own, and the palette has no more colours that can be told apart. */
export const MOST_RULES = 7;

export function chosenRule(cell: CompareCell): ComparedRule | undefined {
  return cell.rules.find(({ id }) => id === cell.chosen) ?? cell.rules[0];
}

function plainLabel({ type, poles }: ComparedRule): string {
  const { title } = RULE_TYPES[type];
  if (type === 'rational-fejer') return poles === 'none' ? RULE_TYPES.fejer.title : title;
  if (poles !== 'none') return `rational ${title}`;
  return type === 'gauss' ? `polynomial ${title}` : title;
}

/** Changes a rule. Its label follows, unless the user has written one. */
export function changeRule(rule: ComparedRule, recipe: (rule: ComparedRule) => void): void {
  const [label, plain] = [rule.label, plainLabel(rule)];
  recipe(rule);
  const follows = label === plain || /^rule \d$/.test(label);
  if (follows && rule.label === label && plainLabel(rule) !== plain) rule.label = plainLabel(rule);
}

export function addRule(cell: CompareCell, poles: ComparedRule['poles'] = 'n', id = newId()): ComparedRule {
  let style = 0;
  while (cell.rules.some((rule) => rule.style === style)) style++;
  const rule = v.parse(ruleSchema, { id, label: '', style, poles });
  rule.label = cell.rules.some(({ label }) => label === plainLabel(rule)) ? `rule ${style + 1}` : plainLabel(rule);
  cell.rules.push(rule);
  return rule;
}

/** Sees to it that a rule takes the poles, and that the plane shows such a rule. */
export function showRationalRule(cell: CompareCell): void {
  const takesPoles = (rule: ComparedRule | undefined): boolean => rule !== undefined && rule.poles !== 'none';
  if (takesPoles(chosenRule(cell))) return;
  const rational = cell.rules.find(takesPoles) ?? (cell.rules.length < MOST_RULES ? addRule(cell, '2n') : undefined);
  if (rational) cell.chosen = rational.id;
}

/** Puts poles in place of the listed ones, as ordinary entries that no longer follow the integrand. */
export function adoptPoles(cell: CompareCell, poles: PoleEntry[]): void {
  cell.follow = false;
  cell.poles = structuredClone(poles);
}
