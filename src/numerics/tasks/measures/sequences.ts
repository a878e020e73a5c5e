/** A measure by its moments, or by its recurrence. */
import { BITS_PER_DIGIT } from '../../arithmetic/decimal';
import { warn } from '../../job';
import type { Measure, Recurrence } from '../../measures/measure';
import type { Sequence } from '../../measures/spec';
import { Terms, implicitOf, knownByCoefficients, knownByMoments } from '../../recurrences/implicit';
import { MomentSolver, type Moments } from '../../recurrences/moments';
import { certainCoefficients } from '../../recurrences/orthogonalizer';
import { type Context, type Form, measureOf } from './context';

/** A decimal with at least so many digits is taken to be rounded. */
const ROUNDED_DIGITS = 6;
/** Rounded moments get a warning when they leave fewer digits than this. */
const ENOUGH_DIGITS = 13;

function readTerms(sequence: Sequence, name: string, { scope, field }: Context): Terms {
  const path = `${field}.${name}`;
  const read = Array.isArray(sequence)
    ? sequence.map((x, k) => scope.read(x, 'none', `${path}.${k}`))
    : scope.read(sequence, 'k', path);
  return new Terms(read, path);
}

/** The most digits among the listed decimals that look rounded; Infinity if none does. */
function roundedDigits(sequence: Sequence): number {
  const lengths = (Array.isArray(sequence) ? sequence : []).map(
    (x) =>
      /^\s*[-+]?(\d*\.\d*)(?:e[-+]?\d+)?\s*$/i.exec(String(x))?.[1].replace('.', '').replace(/^0+/, '').length ?? 0,
  );
  const most = Math.max(0, ...lengths);
  return most >= ROUNDED_DIGITS ? most : Infinity;
}

export function readMoments(spec: Form<'moments'>, context: Context): Measure {
  const { signed } = context;
  const terms = readTerms(spec.moments, 'moments', context);
  const basis = spec.basis && context.inner(spec.basis, 'basis');
  const moments: Moments = {
    values: (count, bits) => terms.values(count, bits),
    basis: basis && ((count, bits): Recurrence => certainCoefficients(basis, Math.max(1, count - 1), bits)),
    scale: terms.scale,
    signed,
    field: terms.field,
  };
  const solver = new MomentSolver(moments);
  const known = knownByMoments(moments, solver);
  const given = roundedDigits(spec.moments);
  const coefficients = (count: number, bits: number): Recurrence => {
    const recurrence = known.coefficients(count, bits);
    const lost = Math.round(solver.loss / BITS_PER_DIGIT);
    if (lost > 1 && given - lost < ENOUGH_DIGITS) {
      const left = given > lost ? `only about ${given - lost} digits hold` : 'no digit holds';
      const message = `The result is for the moments exactly as typed. If they were rounded to ${given} digits, ${left} for the true ones.`;
      warn('rounded-moments', message, terms.field);
    }
    return recurrence;
  };
  return measureOf([implicitOf(known, signed, terms.field)], context, { ...known, coefficients });
}

export function readCoefficients(spec: Exclude<Form<'alpha'>, Form<'family'>>, context: Context): Measure {
  const known = knownByCoefficients(
    readTerms(spec.alpha, 'alpha', context),
    readTerms(spec.beta, 'beta', context),
    context.signed,
  );
  return measureOf([implicitOf(known, context.signed, context.field)], context, known);
}
