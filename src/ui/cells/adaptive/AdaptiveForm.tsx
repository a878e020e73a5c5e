import type { ReactNode } from 'react';
import type { AdaptiveCell } from '../../../notebook/cells/adaptive/schema';
import { FoldedFields } from '../../fields/FoldedFields';
import { FormulaField } from '../../fields/FormulaField';
import { MeasureField } from '../../fields/MeasureField';
import { PrecisionField } from '../../fields/PrecisionField';
import { RangeFields } from '../../fields/RangeFields';
import { TextField } from '../../fields/TextField';
import { bind, type ViewProps, within } from '../view';
import { MethodPicker } from './MethodPicker';

function foldedText({ measure, absoluteTolerance, exact }: AdaptiveCell): string {
  return [
    measure && `against the measure ${measure}`,
    absoluteTolerance.trim() && `absolute tolerance ${absoluteTolerance}`,
    exact.trim() && 'exact value given',
  ]
    .filter(Boolean)
    .join(', ');
}

export function AdaptiveForm({ cell, edit }: ViewProps<AdaptiveCell>): ReactNode {
  return (
    <>
      <div className="row">
        <FormulaField
          label="Integrand"
          field="f"
          variable="t"
          least={22}
          help="A formula in t or x. It may have kinks, jumps and singularities anywhere."
          {...bind(cell, edit, 'f')}
        />
      </div>
      <div className="row">
        {!cell.measure && <RangeFields field="on" on={cell.on} edit={within(edit, (draft) => draft.on)} breakable />}
        <TextField
          label="Tolerance"
          field="tolerance"
          least={6}
          placeholder={cell.digits ? 'all digits' : '1e-10'}
          help="The relative error that each method is asked for. It may be a parameter."
          {...bind(cell, edit, 'tolerance')}
        />
        <PrecisionField {...bind(cell, edit, 'digits')} />
        <FoldedFields label="More fields of the integral" summary={foldedText(cell)}>
          <MeasureField
            label="Against"
            field="measure"
            blank="dt"
            help="A measure to integrate against, in place of a range."
            {...bind(cell, edit, 'measure')}
          />
          <TextField
            label="Absolute tolerance"
            field="absoluteTolerance"
            least={6}
            placeholder="0"
            help="The looser of the two tolerances counts. An integral of 0 needs this one."
            {...bind(cell, edit, 'absoluteTolerance')}
          />
          <FormulaField
            label="Exact value"
            field="exact"
            variable="none"
            least={10}
            placeholder="by auto"
            help="A closed form of the integral, to judge the methods by."
            {...bind(cell, edit, 'exact')}
          />
        </FoldedFields>
      </div>
      <MethodPicker {...bind(cell, edit, 'methods')} />
    </>
  );
}
