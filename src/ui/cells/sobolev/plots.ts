/** The pictures of Sobolev polynomials. */
import type { SobolevResult } from '../../../numerics/tasks/contract';
import type { Line, Lines } from '../../plots/lines';

/** The least half height of the plane, against the width of the zeros. It keeps the axis still while zeros set out. */
const LEAST_HEIGHT = 0.12;

const points = ({ zeros }: SobolevResult): Pick<Line, 'x' | 'y' | 'mode'> => ({
  x: zeros.map(({ re }) => Number(re)),
  y: zeros.map(({ im }) => Number(im)),
  mode: 'markers',
});

export function zeroPlot(result: SobolevResult, ordinary: SobolevResult | undefined): Lines {
  const lines: Line[] = [{ name: 'Sobolev', style: 0, ...points(result) }];
  if (ordinary) lines.unshift({ name: 'without derivatives', style: 1, ...points(ordinary) });
  const { x } = lines[0];
  const width = x[x.length - 1] - x[0];
  const height = Math.max(LEAST_HEIGHT * width, ...result.zeros.map(({ im }) => 1.2 * Number(im))) || 1;
  return { x: { title: 'real part' }, y: { title: 'imaginary part', range: [-height, height] }, lines, legend: true };
}

export function curvePlot({ t, degrees, values }: NonNullable<SobolevResult['curves']>): Lines {
  const lines = degrees.map((degree, j): Line => {
    const below = degrees.length - 1 - j;
    return { name: `degree ${degree}`, x: t, y: values[j], style: below && below + 1, dash: below ? 'dot' : undefined };
  });
  return { x: { title: '<i>t</i>' }, y: { title: 'scaled value' }, lines, legend: true };
}
