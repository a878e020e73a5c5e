/** Proves, from its tree, that a formula is even or odd. Failing to prove it costs only speed. */
import { FUNCTIONS } from '../special/functions';
import { type Expr, wholeOf } from './expression';

/** An expression up to its sign, as a number that equal expressions share. */
interface Signed {
  sign: number;
  id: number;
}

/** Numbers the expressions that it is shown, whatever the order of their terms and factors. */
export class Registry {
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
        const { parity } = FUNCTIONS[x.name];
        if (!parity) return this.id(`${x.name}(${list(args)})`);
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
  const registry = new Registry();
  const [plain, mirrored] = [registry.of(x), registry.of(x, -1)];
  return plain.id === mirrored.id ? plain.sign * mirrored.sign : 0;
}
