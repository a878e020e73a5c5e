import type { Draw } from '../../../plots/Plot';
import { axis } from '../../../plots/style';
import { MARGIN, type Viewport } from './viewport';

/** Plotly draws only the axes, which stay as they are while a pole is dragged. */
export function drawAxes(viewport: Viewport): Draw {
  return (palette) => {
    const fixed = { automargin: false, showgrid: false, zeroline: false, mirror: true, nticks: 8 };
    return {
      data: [],
      layout: {
        margin: { ...MARGIN, autoexpand: false } as typeof MARGIN,
        xaxis: axis(palette, 'Re <i>z</i>', { ...fixed, range: viewport.re }),
        yaxis: axis(palette, 'Im <i>z</i>', { ...fixed, range: viewport.im }),
      },
      config: { staticPlot: true },
    };
  };
}
