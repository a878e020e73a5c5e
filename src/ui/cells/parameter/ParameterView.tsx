import './ParameterView.css';
import type { ReactNode } from 'react';
import { type ParameterCell, parameterTask } from '../../../notebook/cells/parameter';
import { readReal } from '../../../notebook/literals';
import { endToMove, sliderOf } from '../../../notebook/slider';
import { FoldedFields } from '../../fields/FoldedFields';
import { FormulaField } from '../../fields/FormulaField';
import { NameField } from '../../fields/NameField';
import { ScaleField } from '../../fields/ScaleField';
import { TextField } from '../../fields/TextField';
import { errors } from '../../frame/activity';
import { useCell } from '../../frame/context';
import { useReport } from '../../frame/useReport';
import { useTask } from '../../frame/useTask';
import { Num } from '../../numbers/Num';
import { bind, type CellView, type ViewProps } from '../view';
import { SliderControl } from './SliderControl';

function ParameterView({ cell, edit }: ViewProps<ParameterCell>): ReactNode {
  const number = readReal(cell.value);
  const slider = sliderOf(cell);
  const { scope } = useCell();
  const evaluated = useTask(number === undefined ? parameterTask(cell, scope) : undefined);
  useReport({ messages: 'code' in slider ? errors([slider]) : [] });
  const value = bind(cell, edit, 'value');
  const end = number === undefined ? undefined : endToMove(cell, number);
  return (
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
      {end && (
        <button className="quiet accent" onClick={() => edit((draft) => (draft[end] = draft.value.trim()))}>
          Extend the slider
        </button>
      )}
      {(number !== undefined || 'code' in slider) && (
        <FoldedFields label="Range of the slider" summary="">
          <SliderFields cell={cell} edit={edit} />
        </FoldedFields>
      )}
    </div>
  );
}

function SliderFields({ cell, edit }: ViewProps<ParameterCell>): ReactNode {
  return (
    <div className="row slider-fields">
      <TextField
        label="From"
        caption="Slider from"
        field="min"
        help="The lower end of the slider: a plain number."
        least={5}
        {...bind(cell, edit, 'min')}
      />
      <TextField
        label="To"
        caption="to"
        field="max"
        help="The upper end of the slider: a plain number."
        least={5}
        {...bind(cell, edit, 'max')}
      />
      <ScaleField
        help="A logarithmic slider gives each power of ten the same length. Its ends must be positive."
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
  );
}

export const parameter: CellView<ParameterCell> = {
  title: 'Parameter',
  purpose: 'A number with a slider, for use in any formula',
  showsName: true,
  View: ParameterView,
};
