/** The task `poles`: the singular points of an integrand nearest to a range. */
import * as v from 'valibot';
import * as big from '../arithmetic/bigfloat';
import { sizeOf } from '../arithmetic/complex-float';
import { brief } from '../arithmetic/decimal';
import { atField } from '../failure';
import { warn } from '../job';
import { LIMITS } from '../limits';
import { type Singular, findSingularities } from '../poles/find';
import { valueOf } from '../poles/numbers';
import type { ComplexOf, Decimal, PolesTask } from './contract';
import { handler } from './handler';
import { readRange } from './measures/typed';
import { Output } from './output';
import { expression, listOf, wholeNumber } from './schemas';

const DEFAULT_COUNT = 8;
/** Bits beyond those given out, so that rounding is all the error. */
const GUARD_BITS = 12;

function describe({ z: { re, im } }: Singular): string {
  if (im === big.ZERO) return brief(re, 10);
  return re === big.ZERO ? `${brief(im)}i` : `${brief(re)} ${im.sign > 0 ? '+' : '-'} ${brief(big.abs(im))}i`;
}

function warnAbout(poles: Singular[], doubts: string[]): void {
  const onRange = poles.find(({ distance }) => distance === big.ZERO);
  if (onRange) {
    const message = `The integrand has a pole on the range, at t = ${describe(onRange)}, so its integral may not exist.`;
    warn('pole-on-range', message, 'f');
  }
  const single = poles.find(({ unpaired }) => unpaired);
  if (single) {
    const message = `The poles are not in conjugate pairs: the one at ${describe(single)} has no conjugate of its order. A rational rule takes both.`;
    warn('unpaired-poles', message, 'f');
  }
  const assumed = poles.find((pole) => pole.assumed);
  if (assumed) {
    const message = `A function in the integrand cannot be evaluated near ${describe(assumed)}. The pole there is listed as if that function did not cancel it.`;
    warn('unconfirmed-pole', message, 'f');
  }
  if (doubts.length > 0) warn('poles-incomplete', `Some poles may be missing: ${doubts.join('; ')}.`, 'f');
}

export const polesTask = handler<PolesTask>(
  { f: expression, on: listOf(expression, 2, 1000), count: v.optional(wholeNumber(1, LIMITS.poles)) },
  (task, scope) => {
    const f = scope.read(task.f, 't', 'f');
    const on = readRange(task.on, scope, 'on');
    const output = new Output(task);
    const bits = output.aim().bits + GUARD_BITS;
    return atField('f', () => {
      const { poles, others, doubts } = findSingularities(
        f,
        [on[0], on[on.length - 1]],
        task.count ?? DEFAULT_COUNT,
        bits,
      );
      warnAbout(poles, doubts);
      /** Each part has all its digits, however much smaller than the other it is. */
      const place = ({ at, z, grain }: Singular): ComplexOf<Decimal> => {
        const least = Math.min(...[z.re, z.im].map((x) => (x === big.ZERO ? Infinity : big.magnitude(x))));
        const fine = least - bits >= grain ? z : (valueOf(at, Math.ceil(sizeOf(z) - least) + bits) ?? z);
        const [re, im] = (['re', 'im'] as const).map((part) =>
          output.number(z[part] === big.ZERO ? big.ZERO : fine[part], 'a singular point'),
        );
        return { re, im };
      };
      return {
        poles: poles.map((pole) => ({ at: place(pole), order: pole.order })),
        branchPoints: others.map((point) => ({
          at: place(point),
          kind: point.kind === 'essential' ? ('essential' as const) : ('branch' as const),
        })),
        ...output.accuracy({
          bits: [...poles, ...others].reduce((least, point) => Math.min(least, point.bits ?? bits), bits),
          reason: 'a function takes real arguments only, so complex poles come from an approximation',
        }),
      };
    });
  },
);
