import { type ReactNode, useCallback, useMemo } from 'react';
import type { PolynomialsCell } from '../../../notebook/cells/polynomials';
import type { CauchyIntegralsResult, CauchyIntegralsTask } from '../../../numerics/tasks/contract';
import { FormulaField } from '../../fields/FormulaField';
import { useTask } from '../../frame/useTask';
import { type Column, indexColumn } from '../../numbers/columns';
import { log10Modulus, partColumns } from '../../numbers/complex';
import { drawLines } from '../../plots/lines';
import type { Draw } from '../../plots/Plot';
import { thin } from '../../plots/style';
import { Indexed } from '../../results/Indexed';
import { PlotAndTable } from '../../results/PlotAndTable';
import { nameTex } from '../../widgets/nameTex';
import { Tex } from '../../widgets/Tex';
import { bind, type ViewProps } from '../view';

const MOST_POINTS = 300;

function drawSizes({ values }: CauchyIntegralsResult): Draw {
  const x = thin([...values.keys()], MOST_POINTS).filter((k) => log10Modulus(values[k]) > -Infinity);
  const y = x.map((k) => log10Modulus(values[k]));
  return drawLines({
    x: { title: '<i>k</i>', type: 'count' },
    y: { title: '|<i>ρ<sub>k</sub></i>(<i>z</i>)|', type: 'log10' },
    lines: [{ name: '|ρ|', x, y, style: 0, mode: 'lines+markers' }],
  });
}

function integralColumns(result: CauchyIntegralsResult): Column[] {
  return [
    indexColumn('k', <var>k</var>, result.values.length, 0),
    ...partColumns('rho', <Indexed letter="ρ" index="k" />, result.values, result),
  ];
}

export function CauchyIntegrals({
  cell,
  edit,
  task,
}: ViewProps<PolynomialsCell> & { task: CauchyIntegralsTask | undefined }): ReactNode {
  const answer = useTask(task);
  const { value } = answer;
  const draw = useMemo(() => value && drawSizes(value), [value]);
  const columns = useCallback(() => (value ? integralColumns(value) : []), [value]);
  const caption = <Tex>{String.raw`\rho_k(z) = \int \pi_k(t)\,${nameTex(cell.measure)}(t)\,dt/(z - t)`}</Tex>;
  return (
    <>
      <div className="row">
        <FormulaField
          label="z"
          caption={
            <>
              At <var>z</var> =
            </>
          }
          field="z"
          help="A real or complex number, such as 2 + i."
          variable="none"
          least={8}
          {...bind(cell, edit, 'z')}
        />
        <span className="remark">Real or complex. Inside the support, these are principal values.</span>
      </div>
      <PlotAndTable
        answer={answer}
        plot={{ title: 'Sizes of the integrals', caption, draw }}
        table={{ title: 'Cauchy integrals', columns }}
      />
    </>
  );
}
