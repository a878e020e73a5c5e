import type { ReactNode } from 'react';
import type { MinimalSolutionResult, RecursionCurve, RecursionTraceResult } from '../../../numerics/tasks/contract';

const SEPARATIONS: Record<MinimalSolutionResult['separation'], string> = {
  geometric: 'It falls behind every other solution at least geometrically.',
  subgeometric: 'It falls behind the others faster than any power of k, but not geometrically.',
  power: 'It falls behind the others only by a power of k.',
  logarithmic: 'It falls behind the others only by a factor log k.',
  irregular: 'The coefficients have no simple trend, so this rests on the recursion alone.',
  ends: 'A coefficient b is zero, and the solution ends there.',
};

function fateOf({ errors }: RecursionCurve): string {
  const lost = errors.findIndex((error) => error !== null && error > -1);
  if (lost >= 0) return `has no digit left at k\u00a0=\u00a0${lost}`;
  const digits = Math.floor(-Math.max(...errors.map((error) => error ?? -Infinity)));
  return digits === 1 ? 'keeps 1 digit' : `keeps ${digits} digits`;
}

interface Props {
  result: MinimalSolutionResult | undefined;
  trace: RecursionTraceResult['solution'];
  workingDigits: number | 'double' | undefined;
  stale: boolean;
}

/** That a minimal solution exists, and what becomes of the two directions. */
export function Findings({ result, trace, workingDigits, stale }: Props): ReactNode {
  if (!result || !trace) return <p className="statement">&nbsp;</p>;
  return (
    <p className="statement" data-stale={stale}>
      <strong>A minimal solution exists.</strong> In{' '}
      {workingDigits === 'double' ? 'doubles' : `${workingDigits} digits`}, forward recursion {fateOf(trace.forward)};
      backward recursion {fateOf(trace.backward)}.
    </p>
  );
}

export function HowFound({ result }: { result: MinimalSolutionResult }): ReactNode {
  return (
    <p className="remark">
      {SEPARATIONS[result.separation]} The values come from the start index {result.start.toLocaleString('en-US')}
      {result.asymptoticStart && ', with an asymptotic series for the ratio there'}.
    </p>
  );
}
