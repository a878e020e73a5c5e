/**
 * What the tree alone proves of formulas: that two are the same up to sign, that one is even or odd, and that it is
 * symmetric about the real axis. A proof may fail where the statement is true, but never the other way round.
 */
import { FUNCTIONS } from '../special/functions';
import { type Expr, call, constantsOf, varyingParts, wholeOf } from './expression';
import { isReal } from './values';

/** An expression up to its sign, as a number that equal expressions share. */
interface Signed {
  sign: number;
  id: number;
}

/** The functions that are real wherever their arguments are. */
const KEEP_REAL = /^(?:(?:sin|cos|tan|cot|sec|csc)h?|exp|expm1|atan|asinh|cbrt|erfc?|sign|floor|min|max)$/;

/** Whether `x` is real at every real point where it has a value. */
function isEvidentlyReal(x: Expr): boolean {
  if (!x.varies) return x.kind === 'rational' || isReal(x);
  if (x.kind === 'power') return wholeOf(x.args[1]) !== undefined && isEvidentlyReal(x.args[0]);
  if (x.kind === 'call' && !KEEP_REAL.test(x.name)) return x.name === 'abs';
  return [...new Set(x.args)].every(isEvidentlyReal);
}

/** Numbers the expressions that it is shown, whatever the order of their terms and factors. */
export class Numbering {
  private readonly ids = new Map<unknown, number>();

  private id(key: unknown, sign = 1): Signed {
    const id = this.ids.get(key) ?? this.ids.size;
    this.ids.set(key, id);
    return { sign, id };
  }

  /** Of `x` with `direction` times the variable in place of the variable. */
  of(x: Expr, direction = 1): Signed {
    if (x.kind === 'variable') return this.id('t', direction);
    if (x.kind === 'real') return this.id(x.digits);
    if (x.kind === 'rational') return this.id(`${x.value.n}/${x.value.d}`, Number(x.value.s));
    const seen = new Map([...new Set(x.args)].map((arg) => [arg, this.of(arg, direction)]));
    const args = x.args.map((arg) => seen.get(arg) as Signed);
    const list = (items: Signed[], factor = 1): string => items.map(({ sign, id }) => `${sign * factor}:${id}`).join();
    const sorted = args.toSorted((a, b) => a.id - b.id || a.sign - b.sign);
    switch (x.kind) {
      case 'sum':
        return this.id(`+${list(sorted, sorted[0].sign)}`, sorted[0].sign);
      case 'product': {
        const sign = args.reduce((total, arg) => total * arg.sign, 1);
        const ids = sorted.map(({ id }) => id).filter((id) => id !== this.ids.get('1/1'));
        return ids.length === 1 ? { sign, id: ids[0] } : this.id(`*${ids.join()}`, sign);
      }
      case 'power': {
        const k = wholeOf(x.args[1]);
        if (!Number.isSafeInteger(k) || k === undefined) return this.id(`^${list(args)}`);
        return this.id(`^${args[0].id}^${k}`, k % 2 === 0 ? 1 : args[0].sign);
      }
      case 'call': {
        const { parity, parityOnLine } = FUNCTIONS[x.name];
        if (!parity || (parityOnLine && !isEvidentlyReal(x.args[0]))) return this.id(`${x.name}(${list(args)})`);
        return this.id(`${x.name}(${args[0].id})`, parity === 'even' ? 1 : args[0].sign);
      }
      case 'cases': {
        const [test, ...branches] = args;
        return this.id(`?${test.id};${list(test.sign > 0 ? branches : branches.reverse())}`);
      }
    }
  }
}

/** 1 if `x` is even, -1 if it is odd, and 0 if neither is evident. */
export function parityOf(x: Expr): number {
  const numbering = new Numbering();
  const [plain, mirrored] = [numbering.of(x), numbering.of(x, -1)];
  return plain.id === mirrored.id ? plain.sign * mirrored.sign : 0;
}

/** The constant whose logarithm a node takes, as 2^t does. */
function baseOf(x: Expr): Expr[] {
  if (x.kind === 'power') return x.args[0].varies ? [] : [x.args[0]];
  return x.kind === 'call' && x.name === 'log' ? x.args.filter((arg) => !arg.varies) : [];
}

/** Whether the constants of `f`, and the logarithms that it takes of them, are real. Then f(conj z) = conj f(z) off the cuts. */
export function hasRealConstants(f: Expr): boolean {
  const logarithms = [...varyingParts(f)].flatMap(baseOf).map((base) => call('log', base));
  return [...constantsOf(f), ...logarithms].every((x) => x.kind === 'rational' || isReal(x));
}
