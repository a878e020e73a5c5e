import { type ReactNode, useMemo } from 'react';
import type { MeasureResult } from '../../../numerics/tasks/contract';
import { Num } from '../../numbers/Num';
import { Figure } from '../../plots/Figure';
import { upright } from '../../plots/logAxis';
import { type Draw, Plot } from '../../plots/Plot';
import { literal, margins } from '../../plots/style';
import { drawMeasure, measureColumns } from '../../results/measurePlot';
import type { Shape } from './useShape';

type Finding = MeasureResult['findings'][number];

const typeset = ({ text }: Finding): string => text.replace(/ -(?=\d)/g, ' −');

/** The findings that have a place on the plot. Each is known by its position here. */
const marked = ({ findings, window: [from, to] }: MeasureResult): Finding[] =>
  findings.filter(({ at }) => at !== undefined && at >= from && at <= to);

function drawMarked(measure: Shape): Draw {
  const draw = drawMeasure(measure, measure.curve.t.length > 0 ? 'weight' : 'mass');
  const marks = marked(measure);
  return (palette) => {
    const { data, layout } = draw(palette);
    const annotations = marks.map(({ at, text }, index) => ({
      x: at,
      y: 1,
      yref: 'paper' as const,
      yanchor: 'bottom' as const,
      text: `<b>${index + 1}</b>`,
      hovertext: literal(text),
      font: { color: palette.accent, size: 14 * palette.scale },
      showarrow: false,
    }));
    const shapes = marks.map(({ at }) => upright(palette, at!));
    return { data, layout: { ...layout, shapes, annotations, margin: margins(palette, { t: 22 }) } };
  };
}

export function MeasureDetails({ measure, stale }: { measure: Shape; stale: boolean }): ReactNode {
  const draw = useMemo(() => drawMarked(measure), [measure]);
  const marks = marked(measure);
  const caption = (
    <>
      The measure{' '}
      {measure.standIn && <small>by its {measure.atoms.t.length}-point Gauss rule, as no weight is known</small>}
    </>
  );
  return (
    <div className="pair">
      <Figure title="The measure" caption={caption} stale={stale} table={() => measureColumns(measure, 'weight')}>
        <Plot draw={draw} />
      </Figure>
      <ul className="measure-facts aside" data-stale={stale}>
        <li>
          The total mass is <Num value={measure.mass} right={measure.correctDigits} />.
        </li>
        {measure.findings.map((finding, index) => (
          <li key={index} data-mark={marks.indexOf(finding) + 1 || undefined}>
            {typeset(finding)}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** What needs no remark: it says how the measure is computed, not what it is like. */
const ROUTINE = ['known', 'symmetric'];
const BRIEF_FINDINGS = 2;

interface BriefProps {
  findings: Finding[];
  stale: boolean;
  onMore(): void;
}

/** What the survey found, in a line. A limit on n comes first. */
export function BriefFindings({ findings, stale, onMore }: BriefProps): ReactNode {
  const notable = findings
    .filter(({ kind }) => !ROUTINE.includes(kind))
    .sort((a, b) => Number(b.kind === 'tail') - Number(a.kind === 'tail'));
  if (notable.length === 0) return null;
  return (
    <p className="remark findings" data-stale={stale}>
      {notable.slice(0, BRIEF_FINDINGS).map(typeset).join(' ')}
      <button className="link" onClick={onMore}>
        {notable.length > BRIEF_FINDINGS ? `Show these and ${notable.length - BRIEF_FINDINGS} more` : 'Show'}
      </button>
    </p>
  );
}
