/** The n at which a curve has no rule, and why, in one sentence. */
import type { ConvergenceResult, Notice, Span } from '../../../numerics/tasks/contract';

const GAP = /^No result for n = (\d+)\. /;

export const isGap = ({ message }: Notice): boolean => GAP.test(message);

/** As in "3, 5 to 12". */
function runsText(numbers: number[]): string {
  const firsts = numbers.filter((n) => !numbers.includes(n - 1));
  const lasts = numbers.filter((n) => !numbers.includes(n + 1));
  const run = (first: number, last: number): string =>
    first === last ? `${first}` : `${first}${last === first + 1 ? ', ' : ' to '}${last}`;
  return firsts.map((first, index) => run(first, lasts[index])).join(', ');
}

/** A curve gives each reason once, at the first n that has it. The span is that of the n which were tried. */
export function gapsOf(
  { steps, warnings }: Pick<ConvergenceResult, 'steps' | 'warnings'>,
  [least, last]: Span,
): Notice | undefined {
  const reason = warnings.find(isGap);
  if (!reason) return undefined;
  const tried = Array.from({ length: last - least + 1 }, (_, index) => least + index);
  const missing = tried.filter((n) => !steps.some((step) => step.n === n));
  const why = reason.message.replace(GAP, missing.length > 1 ? 'At n = $1: ' : '');
  return { code: reason.code, message: `No rule for n = ${runsText(missing)}. ${why}` };
}
