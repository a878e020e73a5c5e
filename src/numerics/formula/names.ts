/** Decides what each name in a formula stands for. */
import { Refusal, refuse } from '../failure';
import type { Names } from './syntax';
import { CONSTANTS, GREEK_FUNCTIONS, WORDS, standardName } from './vocabulary';

export interface Meaning {
  kind: 'variable' | 'parameter' | 'constant' | 'function';
  name: string;
}

const VARIABLES = { t: ['t', 'x'], k: ['k'], none: [] } as Record<Names['variable'], string[]>;

/** @param argumentCount How many arguments follow in brackets, if any do. */
export function meaningOf(name: string, names: Names, argumentCount?: number): Meaning | undefined {
  const standard = standardName(name);
  const word = WORDS.get(standard ?? '');
  const [least, most] = word?.arity ?? [1, 1];
  const called = word !== undefined && argumentCount !== undefined && argumentCount >= least && argumentCount <= most;
  if (name === names.variable) return { kind: 'variable', name };
  if (names.parameters.includes(name) && !called) return { kind: 'parameter', name };
  if (VARIABLES[names.variable].includes(name.toLowerCase())) return { kind: 'variable', name: name.toLowerCase() };
  if (standard !== undefined && (argumentCount !== undefined || !GREEK_FUNCTIONS.includes(name))) {
    return { kind: word ? 'function' : 'constant', name: standard };
  }
  const alike = names.parameters.filter((parameter) => parameter.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? { kind: 'parameter', name: alike[0] } : undefined;
}

/** The letters of a name such as `at`, if each has a meaning of its own. */
export function asLetters(name: string, names: Names): string[] | undefined {
  const letters = [...name];
  return letters.length > 1 && letters.every((letter) => meaningOf(letter, names)) ? letters : undefined;
}

/** Whether two words differ by one letter that is added, dropped or changed, or by two that are swapped. */
function isSlip(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, k) => letter !== b[k]);
  const [x, y] = [a, b].map((word) => word.slice(at < 0 ? a.length : at));
  const swapped = x.slice(0, 2) === `${y[1]}${y[0]}` && x.slice(2) === y.slice(2);
  return swapped || x === y.slice(1) || x.slice(1) === y || x.slice(1) === y.slice(1);
}

export function refuseName(name: string, names: Names, called: boolean): never {
  if (['t', 'x', 'k'].includes(name)) {
    const instead = names.variable === 'none' ? 'This must be a number' : `The variable here is ${names.variable}`;
    refuse('wrong-variable', `${instead}, so it cannot contain ${name}.`);
  }
  const meant = called && name.length > 2 && [...WORDS.keys()].find((word) => isSlip(name.toLowerCase(), word));
  if (meant) refuse('unknown-name', `There is no function “${name}”. Did you mean ${meant}?`);
  const [head, last] = [name.slice(0, -1), name.slice(-1)];
  if (WORDS.has(standardName(head) ?? '') && VARIABLES[names.variable].includes(last)) {
    refuse('unknown-name', `“${name}” has no value. Did you mean ${head}(${last})?`);
  }
  const letters = asLetters(name, names);
  const hint = letters
    ? `For a product, write ${letters.join('*')}.`
    : name === 'j'
      ? 'For the imaginary unit, write i.'
      : 'Give it a value as a parameter.';
  const message =
    called && name.length > 2 ? `There is no function or parameter “${name}”.` : `“${name}” has no value. ${hint}`;
  throw new Refusal({ code: 'unknown-name', message, name });
}

/** Why a name cannot be a parameter's, if it cannot. */
export function parameterNameProblem(name: string): string | undefined {
  if (!/^[A-Za-z](?:[A-Za-z0-9]|_(?=[A-Za-z0-9]))*$/.test(name)) {
    return 'A name starts with a letter, and has only letters, digits and single underscores.';
  }
  if (['t', 'x', 'k'].includes(name)) return `${name} is the variable of formulas.`;
  if (['and', 'or', 'not'].includes(name)) return `“${name}” is an operator.`;
  if (CONSTANTS.has(name)) return `${name} is a constant.`;
  return WORDS.has(name) && !GREEK_FUNCTIONS.includes(name) ? `${name} is a function.` : undefined;
}
