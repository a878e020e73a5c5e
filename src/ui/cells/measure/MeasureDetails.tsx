import { type ReactNode, useMemo } from 'react';
import type { MeasureResult } from '../../../numerics/tasks/contract';
import { Num } from '../../numbers/Num';
import { Figure } from '../../plots/Figure';
import { Plot } from '../../plots/Plot';
import { drawMeasure, measureColumns } from '../../results/measurePlot';

export function MeasureDetails({ measure, stale }: { measure: MeasureResult; stale: boolean }): ReactNode {
  const draw = useMemo(() => drawMeasure(measure, measure.curve.t.length > 0 ? 'weight' : 'mass'), [measure]);
  return (
    <div className="pair">
      <Figure title="The measure" stale={stale} table={() => measureColumns(measure, 'weight')}>
        <Plot draw={draw} />
      </Figure>
      <ul className="measure-facts" data-stale={stale}>
        <li>
          The total mass is <Num value={measure.mass} right={measure.correctDigits} />.
        </li>
        {measure.findings.map(({ text }, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </div>
  );
}
