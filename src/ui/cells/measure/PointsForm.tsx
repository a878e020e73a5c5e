import './PointsForm.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { readReal } from '../../../notebook/literals';
import { examplePoints, type PointsMeasure } from '../../../notebook/measures/points';
import { FormulaField } from '../../fields/FormulaField';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { bind, within } from '../view';
import type { FormProps, FormView } from './form';

function addPoint({ points }: PointsMeasure): void {
  const largest = Math.max(-1, ...points.flatMap(({ at }) => readReal(at) ?? []));
  points.push({ at: String(Math.floor(largest) + 1), mass: '1' });
}

function PointsFields({ measure, edit }: FormProps<PointsMeasure>): ReactNode {
  return (
    <>
      <AddButton onClick={() => edit(addPoint)}>Add a point</AddButton>
      <div className="points">
        {measure.points.map((point, index) => {
          const editPoint = within(edit, (draft) => draft.points[index]);
          return (
            <div className="cluster" key={index}>
              <FormulaField
                label={`Point ${index + 1}`}
                caption="at"
                help="Where this mass lies: a number or a formula."
                field={`measure.points.${index}`}
                variable="none"
                least={4}
                {...bind(point, editPoint, 'at')}
              />
              <FormulaField
                label={`Mass ${index + 1}`}
                caption="mass"
                help="The weight of this point: a positive number or a formula."
                field={`measure.masses.${index}`}
                variable="none"
                least={4}
                {...bind(point, editPoint, 'mass')}
              />
              <IconButton
                icon={X}
                label={`Remove point ${index + 1}`}
                onClick={() => edit((draft) => draft.points.splice(index, 1))}
              />
            </div>
          );
        })}
      </div>
    </>
  );
}

export const points: FormView<PointsMeasure> = {
  choices: [{ value: 'points', title: 'Points with masses', example: examplePoints }],
  choiceOf: () => 'points',
  Fields: PointsFields,
};
