import { type ReactNode, useCallback, useMemo } from 'react';
import { curveTask, placesTask, type ValuesCell, valuesTask } from '../../../notebook/cells/values';
import type { CurveResult, Span, ValuesResult } from '../../../numerics/tasks/contract';
import { useCell } from '../../frame/context';
import { QUIET, useTask } from '../../frame/useTask';
import type { Column } from '../../numbers/columns';
import { partColumns } from '../../numbers/complex';
import { heightsOf, withGaps } from '../../plots/measureTraces';
import type { Draw } from '../../plots/Plot';
import { axis, marker, seriesStyle } from '../../plots/style';
import { PlotAndTable } from '../../results/PlotAndTable';

/** More rows than this would hide the curve that they are marked on. */
const MOST_MARKS = 60;

/** The range of the plot where a pole would flatten the rest, and otherwise none. */
function cutRange(t: number[], parts: CurveResult['values'][]): Span | undefined {
  const [low, high] = [0, 1].map((end) => parts.map((weight) => heightsOf({ t, weight })[end]));
  const span: Span = [Math.min(...low), Math.max(...high)];
  return parts.flat().some((y) => y !== null && (y < span[0] || y > span[1])) ? span : undefined;
}

function drawCurve({ t, values, imaginary }: CurveResult, table: ValuesResult | undefined, isLog: boolean): Draw {
  const parts = (imaginary ? [values, imaginary] : [values]).map(withGaps);
  const height = (y: number | null): number | null => (isLog && y !== null ? Math.abs(y) || null : y);
  const rows = table && table.rows.length <= MOST_MARKS ? table.rows : [];
  const marks = rows.flatMap(({ t, value }) =>
    value === undefined ? [] : { x: Number(t), y: Number(typeof value === 'object' ? value.re : value) },
  );
  return (palette) => ({
    data: [
      ...parts.map((part, index) => ({
        x: t,
        y: part.map(height),
        name: ['real part', 'imaginary part'][index],
        mode: 'lines' as const,
        line: { color: seriesStyle(palette, index).color, width: 1.75 },
        hoverinfo: 'x+y' as const,
      })),
      {
        x: marks.map(({ x }) => x),
        y: marks.map(({ y }) => height(y)),
        mode: 'markers',
        marker: marker(palette, 0, 2 * marks.length),
        hoverinfo: 'x+y',
        showlegend: false,
      },
    ],
    layout: {
      showlegend: imaginary !== undefined,
      xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
      yaxis: isLog
        ? axis(palette, '|<i>f</i>(<i>t</i>)|', { type: 'log', nticks: 6 })
        : axis(palette, '<i>f</i>(<i>t</i>)', { range: cutRange(t, parts), zerolinecolor: palette.faint }),
    },
  });
}

function valueColumns(result: ValuesResult): Column[] {
  const { rows } = result;
  // A point such as 0.5 needs no trailing zeros.
  const places = rows.map(({ t }) => String(t).replace(/(\.\d*?[1-9])0+(?=e|$)|\.0+(?=e|$)/, '$1'));
  const heading = (
    <>
      <var>f</var>(<var>t</var>)
    </>
  );
  const [first, ...second] = partColumns(
    'f(t)',
    heading,
    rows.map(({ value }) => value),
    result,
  );
  // Where there is no value, the reason stands in its place.
  const values = rows.map(({ error }, row) => error?.message ?? first.values[row]);
  return [{ name: 't', heading: <var>t</var>, values: places }, { ...first, values }, ...second];
}

/** A formula's curve, with the rows of its table marked on it, and the table. */
export function ValuesFigures({ cell }: { cell: ValuesCell }): ReactNode {
  const { scope } = useCell();
  const table = useTask(valuesTask(cell, scope));
  const places = useTask(placesTask(cell, scope), QUIET).value;
  const curve = useTask(places && curveTask(cell, places, scope)).value;
  const { value } = table;
  const draw = useMemo(() => curve && drawCurve(curve, value, cell.scale === 'log'), [curve, value, cell.scale]);
  const columns = useCallback(() => (value ? valueColumns(value) : []), [value]);
  return (
    <PlotAndTable
      answer={table}
      wide={value?.rows.some((row) => typeof row.value === 'object')}
      plot={{ title: 'The curve', draw }}
      table={{ title: 'Values', columns }}
    />
  );
}
