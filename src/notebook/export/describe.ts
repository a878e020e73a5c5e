/** What an exported result is, in words. The lines hold users' text: each format must make them harmless. */
import { CATALOGUE } from '../../numerics/measures/catalogue';
import type { MeasureSpec, PoleSpec, RuleTask, TaskOptions } from '../../numerics/tasks/contract';
import type { CompareCell } from '../cells/compare/schema';
import { type Cell, isNamed, slotsOf } from '../cells/registry';
import { RULE_TYPES } from '../rules/types';
import type { Scope } from '../scope';

/** A longer list is cut short. The JSON export has it whole. */
const MOST_LISTED = 48;

function listText(items: readonly unknown[], separator = ', '): string {
  const more = items.length > MOST_LISTED ? `${separator}... (${items.length} in all)` : '';
  return items.slice(0, MOST_LISTED).join(separator) + more;
}

const sequenceText = (sequence: unknown): string =>
  Array.isArray(sequence) ? `[${listText(sequence)}]` : String(sequence);

const assignments = (values: object): string[] => Object.entries(values).map(([name, value]) => `${name} = ${value}`);

function familyText({ family, signed: _, ...given }: Extract<MeasureSpec, { family: string }>): string {
  const entry = CATALOGUE.find(({ id }) => id === family);
  const values = assignments(given).join(', ');
  if (!entry) return `${family} ${values}`;
  const range = `from ${entry.on[0]} to ${entry.on[1]}`;
  const shape = entry.discrete ? `the mass ${entry.weight} at each k ${range}` : `w(t) = ${entry.weight} ${range}`;
  return `${entry.title}: ${shape}${values && `, with ${values}`}`;
}

function formText(spec: MeasureSpec): string {
  if ('family' in spec) return familyText(spec);
  if ('weight' in spec) {
    const breaks = spec.on.length > 2 ? `, with breaks at ${listText(spec.on.slice(1, -1))}` : '';
    return `w(t) = ${spec.weight} from ${spec.on[0]} to ${spec.on.at(-1)}${breaks}`;
  }
  if ('points' in spec) return `the masses ${sequenceText(spec.masses)} at the points ${sequenceText(spec.points)}`;
  if ('table' in spec) {
    const columns = spec.columns ? `, from the columns ${listText(spec.columns)}` : '';
    return `a table of ${spec.table.length} characters, read as ${spec.as}${columns}`;
  }
  if ('sum' in spec) return `the sum of ${listText(spec.sum.map(partText), ' and ')}`;
  if ('moments' in spec) {
    const basis = spec.basis ? `the monic polynomials of ${partText(spec.basis)}` : 't^k';
    return `the moments ${sequenceText(spec.moments)} against ${basis}`;
  }
  if ('alpha' in spec) return `alpha_k = ${sequenceText(spec.alpha)} and beta_k = ${sequenceText(spec.beta)}`;
  const factor = 'times' in spec ? `(${spec.times})` : `the square of its monic polynomial of degree ${spec.induced}`;
  return `${partText(spec.base)} times ${factor}`;
}

const measureText = (spec: MeasureSpec): string => formText(spec) + (spec.signed ? ', signed' : '');
const partText = (spec: MeasureSpec): string => `(${measureText(spec)})`;

/** The measure and the parameters. */
export function describeMeasure({ measure, parameters = {} }: TaskOptions & { measure: MeasureSpec }): string[] {
  const values = assignments(parameters);
  return [`Measure: ${measureText(measure)}`, ...(values.length > 0 ? [`Parameters: ${values.join(', ')}`] : [])];
}

function poleText({ at, order = 1, k, skip = [] }: PoleSpec): string {
  const range = k ? ` for k from ${k[0]} to ${k[1]}` : '';
  return `${at}${range}${skip.length > 0 ? ` except ${listText(skip)}` : ''}${order > 1 ? ` of order ${order}` : ''}`;
}

/** The options of a rule. `m` is how many poles it took. */
export function describeChoice({ poles, nearest, fixed, multiplicity = 1, s }: RuleTask, m = 0): string[] {
  const taken = nearest === undefined ? `all ${m}` : `the nearest ${m}`;
  const orders = [multiplicity].flat();
  return [
    poles && `Poles: ${listText(poles.map(poleText), '; ')}`,
    poles && `The rule takes ${taken}, with orders and conjugates. Its weights are for f as it stands.`,
    fixed && `Fixed nodes: ${fixed.join(', ')}`,
    orders.some((order) => order > 1) && `Multiplicity of the fixed nodes: ${orders.join(', ')}`,
    s !== undefined && `Each node takes ${2 * s} derivatives (s = ${s}).`,
  ].filter((line) => typeof line === 'string');
}

/** The method and the working precision, where the user has chosen them. */
export function describeWorking({ method = 'auto', workingDigits }: TaskOptions & { method?: string }): string[] {
  const pinned = workingDigits === 'double' ? 'doubles' : `${workingDigits} digits`;
  return [
    ...(method === 'auto' ? [] : [`Method: ${method}`]),
    ...(workingDigits === undefined ? [] : [`Working precision: pinned to ${pinned}`]),
  ];
}

function describeRules({ rules, follow }: CompareCell): string[] {
  const poles = follow ? 'poles of the integrand itself' : 'listed poles';
  return rules.map(({ label, type, poles: count, m }) => {
    const taken = count === 'none' ? 'without poles' : `with the nearest ${count === 'fixed' ? m : count} ${poles}`;
    return `Rule ${label}: ${RULE_TYPES[type].title}, ${taken}`;
  });
}

/** Choices from a list that change a cell's results, and that are no slots. */
const CHOICES = ['type', 'kernel', 'normalization', 'method', 'transform', 'signs', 'range', 'match', 'test'];

/** Any cell, by what was typed in it and in the cells behind it. */
export function describeCell(cell: Cell, scope: Scope): string[] {
  const chosen = Object.entries(cell).filter(([key, value]) => CHOICES.includes(key) && typeof value === 'string');
  const typed = slotsOf(cell).flatMap(({ field, text }) => (text.trim() ? `${field} = ${text}` : []));
  const used = scope.dependencies(cell);
  const parameters = used.flatMap((one) => (one.kind === 'parameter' ? `${one.name} = ${one.value}` : []));
  const measures = [cell, ...used].flatMap((one) => {
    const isSound = one.kind === 'measure' && scope.diagnose(one).problems.length === 0;
    return isSound ? `Measure ${one.name}: ${measureText(scope.measure(one.name))}` : [];
  });
  const fields = listText([...assignments(Object.fromEntries(chosen)), ...typed], '; ');
  return [
    ...(isNamed(cell) && cell.kind !== 'measure' ? [`Cell ${cell.name} (${cell.kind}): ${fields}`] : []),
    ...(cell.kind === 'compare' ? describeRules(cell) : []),
    ...measures,
    ...(parameters.length > 0 ? [`Parameters: ${parameters.join(', ')}`] : []),
  ];
}
