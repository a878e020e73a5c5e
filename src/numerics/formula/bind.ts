/** From the text of a field to an expression, with the task's parameters filled in. */
import { atField, refuse } from '../failure';
import { warn } from '../job';
import { LIMITS } from '../limits';
import * as ex from './expression';
import { type Expr, ONE, ZERO } from './expression';
import { parse } from './parse';
import type { Comparison, FreeVariable, Syntax } from './syntax';
import { CONSTANTS } from './vocabulary';

const SIGNS_THAT_HOLD: Record<Comparison, [Expr, Expr, Expr]> = {
  '<': [ONE, ZERO, ZERO],
  '<=': [ONE, ONE, ZERO],
  '>': [ZERO, ZERO, ONE],
  '>=': [ZERO, ONE, ONE],
  '==': [ZERO, ONE, ZERO],
  '!=': [ONE, ZERO, ONE],
};

const choose = (condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr =>
  ex.cases(condition, whenTrue, whenFalse, whenTrue);
const both = (a: Expr, b: Expr): Expr => choose(a, choose(b, ONE, ZERO), ZERO);
const oddly = (x: Expr, shift: Expr): Expr =>
  ex.product(ex.call('sign', x), ex.call('floor', ex.sum(ex.call('abs', x), shift)));

function inPairs(name: string, args: Expr[]): Expr {
  const middle = args.length >> 1;
  if (middle === 0) return args[0];
  return ex.call(name, inPairs(name, args.slice(0, middle)), inPairs(name, args.slice(middle)));
}

/** Functions that are written in terms of others. */
const DERIVED: Record<string, ((...args: Expr[]) => Expr) | undefined> = {
  sqrt: (x) => ex.power(x, ex.HALF),
  square: (x) => ex.power(x, ex.whole(2)),
  cube: (x) => ex.power(x, ex.whole(3)),
  pow: ex.power,
  hypot: (...args) => ex.power(ex.sum(...args.map((x) => ex.power(ex.call('abs', x), ex.whole(2)))), ex.HALF),
  ceil: (x) => ex.negative(ex.call('floor', ex.negative(x))),
  round: (x) => oddly(x, ex.HALF),
  fix: (x) => oddly(x, ZERO),
  mod: (x, y) => ex.difference(x, ex.product(y, ex.call('floor', ex.quotient(x, y)))),
  min: (...args) => inPairs('min', args),
  max: (...args) => inPairs('max', args),
  and: both,
  or: (a, b) => choose(a, ONE, choose(b, ONE, ZERO)),
  not: (a) => choose(a, ZERO, ONE),
};

function bind(syntax: Syntax, parameter: (name: string) => Expr): Expr {
  const visit = (child: Syntax): Expr => bind(child, parameter);
  switch (syntax.kind) {
    case 'number':
      return ex.decimal(syntax.text);
    case 'variable':
      return ex.VARIABLE;
    case 'parameter':
      return parameter(syntax.name);
    case 'constant':
      return ex.call(syntax.name);
    case 'negation':
      return ex.negative(visit(syntax.operand));
    case 'sum':
      return ex.sum(
        ...syntax.items.map(({ inverted, operand }) => (inverted ? ex.negative(visit(operand)) : visit(operand))),
      );
    case 'product':
      return ex.product(
        ...syntax.items.map(({ inverted, operand }) => ex.power(visit(operand), inverted ? ex.MINUS_ONE : ONE)),
      );
    case 'power':
      return ex.power(visit(syntax.base), visit(syntax.exponent));
    case 'call': {
      const args = syntax.args.map(visit);
      return DERIVED[syntax.name]?.(...args) ?? ex.call(syntax.name, ...args);
    }
    case 'comparison': {
      const operands = syntax.operands.map(visit);
      if (operands.length > LIMITS.formulaDepth) refuse('formula-too-deep', 'The chain of comparisons is too long.');
      return syntax.operators
        .map((operator, k) => ex.cases(ex.difference(operands[k], operands[k + 1]), ...SIGNS_THAT_HOLD[operator]))
        .reduce(both);
    }
    case 'choice':
      return choose(visit(syntax.condition), visit(syntax.whenTrue), visit(syntax.whenFalse));
  }
}

/** Our own formulas are few and fixed, and parsing one again would cost more than a small classical rule. */
const ownSyntax = new Map<string, Syntax>();

/** Reads one of our own formulas, whose parameters are already bound. */
export function formula(text: string, variable: FreeVariable, values: Record<string, Expr> = {}): Expr {
  const parameters = Object.keys(values);
  const key = `${variable};${parameters.join()};${text}`;
  const syntax = ownSyntax.get(key) ?? parse(text, { variable, parameters }).syntax;
  ownSyntax.set(key, syntax);
  return bind(syntax, (name) => values[name]);
}

const PLAIN_NUMBER = /^-?\d{1,100}(?:\.\d{1,100})?(?:e[-+]?\d{1,3})?$/;

/** The parameters of a task, which may refer to each other. Only those in use are read. */
export class Scope {
  private readonly bound = new Map<string, Expr>();
  private readonly pending: string[] = [];
  private readonly names: string[];

  constructor(private readonly parameters: Record<string, string | number> = {}) {
    this.names = Object.keys(parameters);
    for (const name of this.names) {
      if (CONSTANTS.has(name)) refuse('reserved-name', `${name} is a constant, not a parameter.`, `parameters.${name}`);
    }
  }

  /** Refusals and warnings name `field`. */
  read(source: string | number, variable: FreeVariable, field: string): Expr {
    const text = String(source);
    if (PLAIN_NUMBER.test(text)) return ex.decimal(text);
    return atField(field, () => {
      const { syntax, parameters, warnings } = parse(text, { variable, parameters: this.names });
      for (const { code, message } of warnings) warn(code, message, field);
      const expr = bind(syntax, (name) => this.parameter(name));
      if (expr.varies && this.names.includes(variable)) {
        warn('shadowed-parameter', `Here ${variable} is the variable, not the parameter of that name.`, field);
      } else if (!expr.varies && variable === 't' && parameters.includes('x')) {
        warn('shadowed-variable', 'Here x is the parameter of that name. Use t for the variable.', field);
      }
      return expr;
    });
  }

  private parameter(name: string): Expr {
    const known = this.bound.get(name);
    if (known) return known;
    const field = `parameters.${name}`;
    if (this.pending.includes(name)) {
      refuse(
        'circular-parameters',
        `The parameters refer to each other: ${[...this.pending, name].join(' → ')}.`,
        field,
      );
    }
    if (this.pending.push(name) > LIMITS.formulaDepth) {
      refuse('formula-too-deep', `Parameters refer to each other more than ${LIMITS.formulaDepth} levels deep.`, field);
    }
    const value = this.read(this.parameters[name], 'none', field);
    this.pending.pop();
    this.bound.set(name, value);
    return value;
  }
}
