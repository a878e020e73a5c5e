import type { Draw } from '../../../plots/Plot';
import { axis } from '../../../plots/style';
import type { Viewport } from './viewport';

/** Plotly draws only the axes, which stay as they are while a pole is dragged. */
export function drawAxes(viewport: Viewport): Draw {
  return (palette) => {
    const fixed = { automargin: false, showgrid: false, zeroline: false, mirror: true, nticks: 8 };
    return {
      data: [],
      layout: {
        margin: { ...viewport.margin, autoexpand: false } as Viewport['margin'],
        xaxis: axis(palette, 'Re <i>z</i>', { ...fixed, range: viewport.re }),
        yaxis: axis(palette, 'Im <i>z</i>', { ...fixed, range: viewport.im }),
      },
      config: { staticPlot: true },
    };
  };
}
