import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ParameterCell, parameterTask } from '../../../notebook/cells/parameter';
import { readReal } from '../../../notebook/literals';
import { sliderOf } from '../../../notebook/slider';
import { FormulaField } from '../../fields/FormulaField';
import { NameField } from '../../fields/NameField';
import { SelectField } from '../../fields/SelectField';
import { TextField } from '../../fields/TextField';
import { errors } from '../../frame/activity';
import { useCell } from '../../frame/context';
import { useReport } from '../../frame/useReport';
import { useTask } from '../../frame/useTask';
import { Num } from '../../numbers/Num';
import { IconButton } from '../../widgets/IconButton';
import { bind, type CellView, type ViewProps } from '../view';
import { SliderControl } from './SliderControl';

const SCALES = [
  { value: 'linear', title: 'linear' },
  { value: 'log', title: 'logarithmic' },
] as const;

function ParameterView({ cell, edit }: ViewProps<ParameterCell>): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const number = readReal(cell.value);
  const slider = sliderOf(cell);
  const { scope } = useCell();
  const evaluated = useTask(number === undefined ? parameterTask(cell, scope) : undefined);
  useReport({ messages: 'code' in slider ? errors([slider]) : [] });
  const value = bind(cell, edit, 'value');

  return (
    <>
      <div className="row tight">
        <NameField name={cell.name} />
        <FormulaField
          label={`Value of ${cell.name}`}
          caption="="
          field="expression"
          help="A plain number has a slider. A formula, such as 1 + 1/a, follows other parameters."
          variable="none"
          least={7}
          {...value}
        />
        {number === undefined && evaluated.value && (
          <span data-stale={evaluated.stale}>
            = <Num value={evaluated.value.value} right={evaluated.value.correctDigits} />
          </span>
        )}
        {number !== undefined && !('code' in slider) && (
          <SliderControl name={cell.name} slider={slider} value={number} onChange={value.onChange} />
        )}
        {number !== undefined && (
          <IconButton
            icon={SlidersHorizontal}
            label="Range of the slider"
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          />
        )}
      </div>
      {(unfolded || 'code' in slider) && (
        <div className="row" onFocus={() => setUnfolded(true)}>
          <TextField
            label="From"
            field="min"
            help="The lower end of the slider: a plain number."
            least={5}
            {...bind(cell, edit, 'min')}
          />
          <TextField
            label="To"
            field="max"
            help="The upper end of the slider: a plain number."
            least={5}
            {...bind(cell, edit, 'max')}
          />
          <SelectField
            label="Scale"
            field="scale"
            help="A logarithmic slider gives each power of ten the same length. Its ends must be positive."
            choices={SCALES}
            {...bind(cell, edit, 'scale')}
          />
          {cell.scale === 'linear' && (
            <TextField
              label="Step"
              field="step"
              help="How far one step of the slider goes. Use 1 for a parameter that counts."
              least={5}
              placeholder="auto"
              {...bind(cell, edit, 'step')}
            />
          )}
        </div>
      )}
    </>
  );
}

export const parameter: CellView<ParameterCell> = {
  title: 'Parameter',
  purpose: 'A number with a slider, for use in any formula',
  showsName: true,
  View: ParameterView,
};
