/** A complex number as the list of its real and imaginary parts, which is how the ladder's quantities hold it. */
import { type BigFloat, ZERO } from './bigfloat';
import { sizeOf } from './complex-float';

/** log2 of its modulus. A part that is left out is 0. */
export const sizeOfParts = ([re = ZERO, im = ZERO]: BigFloat[]): number => sizeOf({ re, im });
