import { type ReactNode, useMemo } from 'react';
import { LIMITS } from '../../../numerics/limits';
import type { ExactnessResult, ExactnessTask } from '../../../numerics/tasks/contract';
import { type Column, indexColumn } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { fromLog10, levelMarks, padded, powerTicks, upright } from '../../plots/logAxis';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, countTicks, marker } from '../../plots/style';
import { Tex } from '../../widgets/Tex';
import { useTabTask } from './useTabTask';

/** The last degree that is exact: symmetry may add to what theory promises. */
function lastExact({ degree, log10Error, roundingLevel }: ExactnessResult): number {
  let last = degree;
  while (log10Error[last + 1] <= roundingLevel) last++;
  return last;
}

function drawExactness(result: ExactnessResult): Draw {
  const { log10Error, roundingLevel } = result;
  const last = lastExact(result);
  const range = padded([roundingLevel, Math.ceil(Math.max(0, ...log10Error))]);
  return (palette) => {
    const level = levelMarks(palette, roundingLevel, 'rounding level');
    const points = (from: number, to: number, style: number): object => {
      const y = log10Error.slice(from, to);
      const x = y.map((_, index) => from + index);
      const text = y.map((error, index) => `degree ${x[index]}: ${fromLog10(error, 3)}`);
      return { x, y, text, hoverinfo: 'text', mode: 'markers', marker: marker(palette, style, log10Error.length) };
    };
    return {
      data: [points(0, last + 1, 0), points(last + 1, Infinity, 1)],
      layout: {
        xaxis: axis(palette, 'degree <i>k</i>', countTicks(log10Error.length)),
        yaxis: axis(palette, 'error', powerTicks(range)),
        shapes: [level.line, upright(palette, last + 0.5)],
        annotations: [level.label],
      },
    };
  };
}

function exactnessColumns({ log10Error, roundingLevel }: ExactnessResult): Column[] {
  const values = log10Error.map((error) =>
    error <= roundingLevel ? `below ${fromLog10(roundingLevel, 1)}` : fromLog10(error, 3),
  );
  return [indexColumn('degree', 'degree', values.length, 0), { name: 'error', values, scientific: true }];
}

function Sentence({ result, pinned }: { result: ExactnessResult; pinned: boolean }): ReactNode {
  const { degree, m } = result;
  const last = lastExact(result);
  return (
    <>
      <p className="statement">
        {pinned ? 'In theory, exact' : 'Exact'} to degree <strong>{last}</strong>
        {last > degree && `, where ${degree} is promised`}
      </p>
      <p className="remark">
        Each point is the error of the rule on <Tex>{m > 0 ? 'p_k/\\omega' : 'p_k'}</Tex>, where <Tex>p_k</Tex> is the
        orthonormal polynomial of degree <var>k</var> of the measure
        {m > 0 && (
          <>
            {' '}
            over <Tex>\omega</Tex>, and <Tex>\omega</Tex> vanishes at the rule’s {m === 1 ? 'pole' : `${m} poles`}
          </>
        )}
        . The measure is scaled to mass 1. {pinned && 'The working precision is pinned, so its rounding errors show.'}
      </p>
    </>
  );
}

/** The error on each basis function, degree by degree. */
export function Exactness({ task }: { task: ExactnessTask | undefined }): ReactNode {
  const tooLarge = task !== undefined && task.n > LIMITS.plottedDegree;
  const { value, solved, stale, messages } = useTabTask(tooLarge ? undefined : task);
  const draw = useMemo(() => value && drawExactness(value), [value]);
  if (tooLarge) return <p className="remark">The errors are drawn for n up to {LIMITS.plottedDegree}.</p>;
  return (
    <div className="pair">
      <Figure title="Error, degree by degree" stale={stale} table={() => (value ? exactnessColumns(value) : [])}>
        <Plot draw={draw} />
      </Figure>
      <div className="aside">
        {messages}
        <div data-stale={stale}>
          {value && <Sentence result={value} pinned={solved?.task.workingDigits !== undefined} />}
        </div>
      </div>
    </div>
  );
}
