import { type ReactNode, useMemo } from 'react';
import type { Notice, PolynomialsResult, PolynomialsTask, Span } from '../../../numerics/tasks/contract';
import { useTask } from '../../frame/useTask';
import { type Column, digitsInRange, PLOTTED_DIGITS, rightAgainstLargest } from '../../numbers/columns';
import { Figure } from '../../plots/Figure';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, countTicks, seriesStyle, thin } from '../../plots/style';
import { Indexed } from '../../results/Indexed';
import { primes } from './primes';

/** The highest degrees are drawn, as many as can be told apart: fewer when each has many waves. */
const curveCount = (n: number): number => (n <= 8 ? 6 : n <= 24 ? 3 : 1);
/** Rows of zeros; more would take Plotly seconds. */
const MOST_ROWS = 40;

function drawnDegrees({ curves }: PolynomialsResult): number[] {
  return [...curves.values.keys()].slice(-curveCount(curves.values.length - 1));
}

/** The highest degree always has the first colour. */
const styleOf = (result: PolynomialsResult, degree: number): number => result.zeros.length - 1 - degree;

/** The height of a curve's lowest wave, or 0 if it has none. */
function lowestCrest(sizes: number[]): number {
  const crests = sizes.filter((size, index) => size > 0 && size >= sizes[index - 1] && size >= sizes[index + 1]);
  return crests.length > 0 ? Math.min(...crests) : 0;
}

/** Waves this many times higher than the lowest would flatten it. */
const TALLEST_WAVE = 12;

/** Polynomials grow so fast beyond their zeros, and where the weight is light, that they are cut off to keep waves in view. */
function waveHeights(result: PolynomialsResult): Span | undefined {
  const curves = drawnDegrees(result).map((degree) =>
    result.curves.values[degree].map((value) => Math.abs(value ?? 0)),
  );
  const sizes = curves.flat().sort((a, b) => a - b);
  const crest = Math.max(...curves.map(lowestCrest));
  const limit = Math.min(4 * sizes[Math.floor(0.75 * sizes.length)], TALLEST_WAVE * crest || Infinity);
  return limit > 0 && limit < sizes.at(-1)! ? [-limit, limit] : undefined;
}

/** The stretch of the curves, with room for a marker at either end. Zeros that move are then seen to move. */
function zerosRange({ curves: { t }, zeros }: PolynomialsResult): Span {
  const places = [t[0], t.at(-1)!, ...zeros.flatMap((row) => [...row.slice(0, 1), ...row.slice(-1)])];
  const [from, to] = [Math.min(...places), Math.max(...places)];
  return [from - (to - from) / 40, to + (to - from) / 40];
}

function drawCurves(result: PolynomialsResult, mark: string, weighted: boolean): Draw {
  // The weight tames the waves, unless it is infinite somewhere.
  const range = weighted && !result.curves.values[0].includes(null) ? undefined : waveHeights(result);
  // Plotly draws false lines to points that are many powers of ten out of view.
  const far = range ? 1000 * range[1] : Infinity;
  const nearer = (y: number | null): number | null => y && Math.max(-far, Math.min(far, y));
  const leadWidth = drawnDegrees(result).length > 1 ? 2.25 : 1.25;
  return (palette) => ({
    data: drawnDegrees(result).map((degree) => ({
      x: result.curves.t,
      y: result.curves.values[degree].map(nearer),
      name: `<i>p</i><sub>${degree}</sub>${mark}`,
      mode: 'lines',
      line: {
        color: seriesStyle(palette, styleOf(result, degree)).color,
        width: styleOf(result, degree) ? 1.25 : leadWidth,
      },
    })),
    layout: {
      showlegend: true,
      xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
      yaxis: axis(palette, `<i>p<sub>k</sub></i>${mark}(<i>t</i>)${weighted ? ' √<i>w</i>(<i>t</i>)' : ''}`, {
        range: range && [...range],
        zerolinecolor: palette.faint,
      }),
    },
  });
}

function drawZeros(result: PolynomialsResult): Draw {
  const n = result.zeros.length - 1;
  const degrees = thin([...result.zeros.keys()].slice(1).reverse(), MOST_ROWS);
  const points = degrees.flatMap((degree) => result.zeros[degree].map((t) => ({ t, degree })));
  const drawn = drawnDegrees(result);
  return (palette) => {
    const colorOf = (degree: number): string =>
      drawn.includes(degree) ? seriesStyle(palette, styleOf(result, degree)).color : palette.muted;
    return {
      data: [
        {
          x: points.map(({ t }) => t),
          y: points.map(({ degree }) => degree),
          mode: 'markers',
          marker: {
            color: points.map(({ degree }) => colorOf(degree)),
            size: (n <= 12 ? 8 : n <= 30 ? 5 : 2.5) * palette.scale,
          },
          hoverinfo: 'x+y',
        },
      ],
      layout: {
        xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false, range: zerosRange(result) }),
        yaxis: axis(palette, 'degree <i>k</i>', { ...countTicks(n), showgrid: true }),
      },
    };
  };
}

function curveColumns(result: PolynomialsResult | undefined, mark: string, weighted: boolean): Column[] {
  if (!result) return [];
  const curves = drawnDegrees(result).map((degree) => ({
    name: `p${degree}${mark}${weighted ? ' sqrt(w)' : ''}`,
    heading: (
      <>
        <Indexed letter={`p${mark}`} index={degree} />
        {weighted && (
          <>
            {' '}
            √<var>w</var>
          </>
        )}
      </>
    ),
    values: result.curves.values[degree],
  }));
  const t = { name: 't', heading: <var>t</var>, values: result.curves.t };
  return [t, ...curves].map((column) => ({ ...column, shown: PLOTTED_DIGITS }));
}

function zeroColumns(result: PolynomialsResult | undefined): Column[] {
  const zeros = result?.zeros ?? [];
  return [
    { name: 'degree', verbatim: true, values: zeros.flatMap((row, degree) => row.map(() => degree)) },
    { name: 'zero', values: zeros.flat(), right: rightAgainstLargest(zeros.flat(), digitsInRange(result)) },
  ];
}

const withWayOut = (notice: Notice): Notice =>
  notice.field === 'weighted' ? { ...notice, message: `${notice.message} Untick “Times √w” to draw them.` } : notice;

export function CurveFigures({ task, tools }: { task: PolynomialsTask | undefined; tools: ReactNode }): ReactNode {
  const { value, solved, stale } = useTask(task, { redirect: withWayOut });
  const mark = primes(solved?.task.derivative ?? 0);
  const weighted = solved?.task.weighted ?? false;
  const draws = useMemo(
    () => value && { curves: drawCurves(value, mark, weighted), zeros: drawZeros(value) },
    [value, mark, weighted],
  );
  return (
    <div className="pair">
      <Figure
        title="Polynomials"
        caption={mark ? 'Derivatives of the polynomials' : undefined}
        stale={stale}
        tools={tools}
        table={() => curveColumns(value, mark, weighted)}
      >
        <Plot draw={draws?.curves} />
      </Figure>
      <Figure title="Zeros, degree by degree" stale={stale} table={() => zeroColumns(value)}>
        <Plot draw={draws?.zeros} />
      </Figure>
    </div>
  );
}
