import type { ReactNode } from 'react';
import { fillSeries, type SeriesCell, seriesTask } from '../../../notebook/cells/series';
import { SERIES_PRESETS } from '../../../notebook/cells/series/presets';
import { CountField } from '../../fields/CountField';
import { FoldedFields } from '../../fields/FoldedFields';
import { FormulaField } from '../../fields/FormulaField';
import { PrecisionField } from '../../fields/PrecisionField';
import { ExampleMenu } from '../../fields/ExampleMenu';
import { SelectField } from '../../fields/SelectField';
import { useCell } from '../../frame/context';
import { Messages } from '../../frame/Messages';
import { quickWhile, useTask } from '../../frame/useTask';
import { Published } from '../../results/Published';
import { Tex } from '../../widgets/Tex';
import { bind, type CellView, type ViewProps } from '../view';
import { SeriesResults } from './SeriesResults';

const SIGNS = [
  { value: 'plain', title: 'plain' },
  { value: 'alternating', title: 'alternating' },
  { value: 'powers', title: 'in powers of z' },
] as const;

const symbolled = (name: string, tex: string): ReactNode => (
  <>
    {name} <Tex>{tex}</Tex>
  </>
);

const TRANSFORMS = [
  { value: 'laplace', title: 'the Laplace transform F(k)' },
  { value: 'derivative', title: '−F′(k), from the transform F' },
] as const;

function SeriesView({ cell, edit }: ViewProps<SeriesCell>): ReactNode {
  const { scope, moving } = useCell();
  const answer = useTask(quickWhile(moving, seriesTask(cell, scope), (task) => ({ ...task, digits: undefined })));
  return (
    <>
      <div className="row">
        <SelectField
          label="Series"
          field="signs"
          help="Term k is multiplied by 1, by (−1)^(k−1), or by z^(k−1)."
          choices={SIGNS}
          {...bind(cell, edit, 'signs')}
        />
        {cell.signs === 'powers' && (
          <FormulaField
            label="Ratio z"
            caption={<var>z</var>}
            field="ratio"
            help="A real or complex number, at most 1 in modulus."
            variable="none"
            least={5}
            {...bind(cell, edit, 'ratio')}
          />
        )}
        <FormulaField
          label="Term"
          caption={symbolled('Term', 'a_k')}
          field="term"
          help="A formula in k = 1, 2, …, without its sign or power of z. It is checked against the original."
          variable="k"
          least={16}
          placeholder="optional"
          {...bind(cell, edit, 'term')}
        />
        <ExampleMenu presets={SERIES_PRESETS} onChoose={(preset) => edit((draft) => fillSeries(draft, preset))} />
      </div>
      <div className="row">
        <SelectField
          label="Transform"
          caption={
            <>
              <Tex>a_k</Tex> is
            </>
          }
          field="transform"
          help="Whether the term is the Laplace transform F of the original, or minus its derivative."
          choices={TRANSFORMS}
          {...bind(cell, edit, 'transform')}
        />
        <FormulaField
          label="Original"
          caption={symbolled('of the original', 'f')}
          field="original"
          help="The function of t whose Laplace transform is F."
          variable="t"
          least={16}
          {...bind(cell, edit, 'original')}
        />
      </div>
      <div className="row">
        <CountField
          label="n"
          caption={<var>n</var>}
          field="n"
          help="The most nodes of a rule, and terms of a partial sum: up to 200."
          {...bind(cell, edit, 'n')}
        />
        <PrecisionField {...bind(cell, edit, 'digits')} />
        <FoldedFields
          label="Power of t in the weights"
          summary={cell.power.trim() && `weights with t to the power ${cell.power}`}
        >
          <FormulaField
            label="Power of t"
            field="power"
            help="The rules take t to this power into their weights. Blank reads it off the original at 0."
            variable="none"
            least={9}
            placeholder="automatic"
            {...bind(cell, edit, 'power')}
          />
        </FoldedFields>
      </div>
      <Messages field="" />
      <SeriesResults {...{ cell, edit, answer }} />
      <Published cell={cell} />
    </>
  );
}

export const series: CellView<SeriesCell> = {
  title: 'Slow series',
  purpose: 'Sum a series whose terms are a Laplace transform, by Gauss rules',
  specialist: true,
  View: SeriesView,
};
