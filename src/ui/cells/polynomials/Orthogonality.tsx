import { type ReactNode, useMemo } from 'react';
import type { OrthogonalityResult, OrthogonalityTask } from '../../../numerics/tasks/contract';
import { useTask } from '../../frame/useTask';
import type { Column } from '../../numbers/columns';
import { Num } from '../../numbers/Num';
import { Figure } from '../../plots/Figure';
import { fromLog10, powerTicks } from '../../plots/logAxis';
import { type Draw, Plot } from '../../plots/Plot';
import { axis, countTicks } from '../../plots/style';
import { nameTex } from '../../widgets/nameTex';
import { Tex } from '../../widgets/Tex';

function drawDefects({ log10Defect }: OrthogonalityResult): Draw {
  const zmin = Math.floor(Math.min(...log10Defect.flat()));
  const zmax = Math.max(zmin + 2, Math.ceil(Math.max(...log10Defect.flat())));
  const { tickvals, ticktext } = powerTicks([zmin, zmax]);
  const ticks = { ...countTicks(log10Defect.length), constrain: 'domain' as const, showline: false };
  return (palette) => ({
    data: [
      {
        type: 'heatmap',
        z: log10Defect,
        zmin,
        zmax,
        xgap: 1,
        ygap: 1,
        colorscale: [
          [0, palette.grid],
          [1, palette.shading.at(-2)!],
        ],
        colorbar: { tickvals, ticktext, thickness: 10, outlinewidth: 0 },
        hovertemplate: '<i>j</i> = %{y}, <i>k</i> = %{x}: 10<sup>%{z:.1f}</sup><extra></extra>',
      },
    ],
    layout: {
      xaxis: axis(palette, '<i>k</i>', ticks),
      yaxis: axis(palette, '<i>j</i>', { ...ticks, autorange: 'reversed' }),
    },
  });
}

function defectColumns({ log10Defect }: OrthogonalityResult): Column[] {
  const pairs = log10Defect.flatMap((row, j) => row.slice(0, j + 1).map((defect, k) => ({ j, k, defect })));
  return [
    ...(['j', 'k'] as const).map((name) => ({
      name,
      heading: <var>{name}</var>,
      verbatim: true,
      values: pairs.map((pair) => pair[name]),
    })),
    { name: 'defect', values: pairs.map(({ defect }) => fromLog10(defect, 2)), scientific: true },
  ];
}

/** How far the inner products of the orthonormal polynomials are from the identity. */
export function Orthogonality({ measure, task }: { measure: string; task: OrthogonalityTask | undefined }): ReactNode {
  const { value, stale } = useTask(task);
  const draw = useMemo(() => value && drawDefects(value), [value]);
  const caption = <Tex>{String.raw`\bigl|\,\int p_j\,p_k\,${nameTex(measure)}\,dt - \delta_{jk}\bigr|`}</Tex>;
  return (
    <div className="pair">
      <Figure
        title="Defects of orthogonality"
        caption={caption}
        stale={stale}
        table={() => (value ? defectColumns(value) : [])}
      >
        <Plot draw={draw} />
      </Figure>
      {value && (
        <div className="aside" data-stale={stale}>
          <p className="statement">
            Orthonormal within{' '}
            <strong>
              <Num value={fromLog10(Math.max(...value.log10Defect.flat()), 2)} scientific />
            </strong>{' '}
            up to degree&nbsp;{value.log10Defect.length - 1}
          </p>
          <p className="remark">
            The polynomials are built from the coefficients as you would copy them, rounded to the cell’s precision.
            Their products are integrated on a finer discretization than the one that gave the coefficients. The method
            and a pinned working precision play no part here.
          </p>
        </div>
      )}
    </div>
  );
}
