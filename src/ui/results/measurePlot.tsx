import type { MeasureResult } from '../../numerics/tasks/contract';
import { type Column, PLOTTED_DIGITS } from '../numbers/columns';
import { heightsOf, stems, weightArea } from '../plots/measureTraces';
import type { Draw } from '../plots/Plot';
import { axis, marker } from '../plots/style';

type Shape = Pick<MeasureResult, 'curve' | 'atoms'>;

/** `title` names the vertical axis. */
export function drawMeasure({ curve, atoms }: Shape, title: string): Draw {
  return (palette) => ({
    data: [
      { ...weightArea(curve, palette.accent), hoverinfo: 'x+y' },
      stems(atoms.t, atoms.mass, palette.series[0]),
      { x: atoms.t, y: atoms.mass, mode: 'markers', marker: marker(palette, 0, atoms.t.length), hoverinfo: 'x+y' },
    ],
    layout: {
      xaxis: axis(palette, '<i>t</i>', { showgrid: false, zeroline: false }),
      yaxis: axis(palette, title, atoms.t.length > 0 ? { rangemode: 'tozero' } : { range: heightsOf(curve) }),
    },
  });
}

export function measureColumns({ curve, atoms }: Shape, name: string): Column[] {
  const columns: Column[] = [
    { name: 't', heading: <var>t</var>, values: curve.t },
    { name, values: curve.weight },
    { name: 'point', values: atoms.t },
    { name: 'mass', values: atoms.mass },
  ];
  return columns.filter(({ values }) => values.length > 0).map((column) => ({ ...column, shown: PLOTTED_DIGITS }));
}
