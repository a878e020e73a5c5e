import { type ReactNode, useMemo, useRef } from 'react';
import type { PrincipalTasks } from '../../../notebook/cells/principal-value';
import { readReal } from '../../../notebook/literals';
import type { ComplexOf, Decimal, PrincipalCurveResult, Span } from '../../../numerics/tasks/contract';
import { QUIET, useTask } from '../../frame/useTask';
import { type Column, PLOTTED_DIGITS } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { usePalette } from '../../plots/palette';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, literal, margins } from '../../plots/style';
import { useSize } from '../../widgets/useSize';
import { PoleSlider } from './PoleSlider';

/** Fixed, so that the handle can be placed without asking Plotly where the axes are. */
const MARGIN = { l: 62, r: 14, t: 30, b: 42 };
/** The curve is singular at the ends of the support. Its heights are judged without this share at each end. */
const END_SHARE = 0.015;

function heightsOf({ at, values }: PrincipalCurveResult, [from, to]: Span): Span {
  const inner = values.filter(
    (y, index): y is number => y !== null && Math.min(at[index] - from, to - at[index]) > END_SHARE * (to - from),
  );
  const [low, high] = [Math.min(0, ...inner), Math.max(0, ...inner)];
  const room = 0.15 * (high - low) || 1;
  return [low - room, high + room];
}

function drawCurves(
  title: string,
  exact: PrincipalCurveResult,
  rule: PrincipalCurveResult | undefined,
  window: Span,
  heights: Span,
): Draw {
  return (palette) => {
    const trace = ({ at, values }: PrincipalCurveResult, name: string, line: object): object => ({
      x: at,
      y: values,
      name,
      mode: 'lines',
      line: { width: 1.75, ...line },
    });
    return {
      data: [
        trace(exact, 'exact', { color: palette.series[0] }),
        ...(rule ? [trace(rule, 'the rule', { color: palette.series[1], dash: 'dash' })] : []),
      ],
      layout: {
        showlegend: rule !== undefined,
        margin: { ...margins(palette, MARGIN), autoexpand: false } as typeof MARGIN,
        xaxis: axis(palette, 'position of the pole <i>x</i>', {
          automargin: false,
          showgrid: false,
          zeroline: false,
          range: window,
        }),
        yaxis: axis(palette, title, { automargin: false, range: heights }),
      },
      config: { staticPlot: true },
    };
  };
}

function curveColumns(exact: PrincipalCurveResult | undefined, rule: PrincipalCurveResult | undefined): Column[] {
  // The curves are computed for the eye, and say how many digits they have.
  return [
    { name: 'x', heading: <var>x</var>, values: exact?.at ?? [], shown: PLOTTED_DIGITS },
    { name: 'exact', values: exact?.values ?? [], shown: PLOTTED_DIGITS, right: exact?.correctDigits },
    ...(rule ? [{ name: 'the rule', values: rule.values, shown: PLOTTED_DIGITS, right: rule.correctDigits }] : []),
  ];
}

interface Props {
  /** The cell's, which the value goes by. */
  name: string;
  tasks: PrincipalTasks;
  /** The value at the pole. */
  height: Decimal | ComplexOf<Decimal> | undefined;
  /** The pole's formula. */
  value: string;
  onChange(value: string): void;
}

/** The principal value against the position of the pole, with the pole as a handle on the curve. */
export function PositionFigure({ name, tasks, height, value: text, onChange }: Props): ReactNode {
  const { value: exact, stale } = useTask(tasks.curve, QUIET);
  const ruled = useTask(tasks.ruleCurve, QUIET);
  const rule = tasks.ruleCurve && !ruled.failure ? ruled.value : undefined;
  const window = useTask(tasks.measure, QUIET).value?.window;
  const typed = readReal(text);
  const evaluated = useTask(typed === undefined ? tasks.position : undefined, QUIET).value?.value;
  const x = typed ?? (typeof evaluated === 'number' ? evaluated : undefined);

  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const margin = margins(usePalette(), MARGIN);
  const heights = useMemo(() => exact && window && heightsOf(exact, window), [exact, window]);
  const draw = useMemo(
    () => exact && window && heights && drawCurves(`<i>${literal(name)}</i>(<i>x</i>)`, exact, rule, window, heights),
    [name, exact, rule, window, heights],
  );
  const y = height === undefined ? undefined : Number(typeof height === 'object' ? height.re : height);

  const title = 'The value against the pole';
  return (
    <Figure
      title={title}
      caption={
        <>
          {title} <small>{typeof height === 'object' && 'its real part; '}drag the pole</small>
        </>
      }
      stale={stale}
      table={() => curveColumns(exact, rule)}
    >
      <div className="figure-plot" ref={area}>
        <Plot draw={draw} />
      </div>
      {size && window && heights && x !== undefined && (
        <PoleSlider
          frame={{
            left: margin.l,
            top: margin.t,
            width: size.width - margin.l - margin.r,
            height: size.height - margin.t - margin.b,
          }}
          window={window}
          x={x}
          level={y === undefined ? undefined : (y - heights[0]) / (heights[1] - heights[0])}
          onChange={(position) => onChange(String(position))}
        />
      )}
    </Figure>
  );
}
