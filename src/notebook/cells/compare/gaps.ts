/** A curve warns once for each n at which there is no rule. A page wants that in one sentence. */
import type { ConvergenceResult, Notice } from '../../../numerics/tasks/contract';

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

/** Gives the reason at `n` if there is no rule there, and otherwise that of the first gap. */
export function gapsOf({ warnings }: Pick<ConvergenceResult, 'warnings'>, n?: number): Notice | undefined {
  const gaps = warnings.filter(isGap);
  if (gaps.length === 0) return undefined;
  const sizes = gaps.map(({ message }) => Number(GAP.exec(message)![1]));
  const told = Math.max(0, sizes.indexOf(n ?? 0));
  const reason = gaps[told].message.replace(GAP, gaps.length > 1 ? `At n = ${sizes[told]}: ` : '');
  return { code: gaps[told].code, message: `No rule for n = ${runsText(sizes)}. ${reason}` };
}
