import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FitCell } from '../../../notebook/cells/fit/schema';
import { newId } from '../../../notebook/ids';
import { LIMITS } from '../../../numerics/limits';
import { FormulaField } from '../../fields/FormulaField';
import { SelectField } from '../../fields/SelectField';
import { Messages } from '../../frame/Messages';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { Tex } from '../../widgets/Tex';
import { bind, type ViewProps, within } from '../view';
import { orderChoices, primed } from './fitPlots';

/** A new constraint goes to the first of these that has none. */
const PLACES = ['0', '1', '-1', '1/2', '-1/2'];
const ORDERS = orderChoices(['0', '1', '2', '3', '4']);

function addConstraint({ constraints, source }: FitCell): void {
  const at = PLACES.find((place) => constraints.every((other) => other.at !== place)) ?? String(constraints.length);
  constraints.push({ id: newId(), at, derivative: '0', value: source === 'table' ? '0' : '' });
}

function ConstraintRow({ cell, edit, index }: ViewProps<FitCell> & { index: number }): ReactNode {
  const entry = cell.constraints[index];
  const editEntry = within(edit, (draft) => draft.constraints[index]);
  const [field, which] = [`constraints.${index}`, `constraint ${index + 1}`];
  const hasFormula = cell.source !== 'table';
  return (
    <div className="row tight constraint">
      <span className="caption">Constraint {index + 1}</span>
      <SelectField
        label={`Derivative in ${which}`}
        caption={null}
        field={`${field}.derivative`}
        choices={ORDERS}
        help="Whether the value or a derivative is prescribed."
        {...bind(entry, editEntry, 'derivative')}
      />
      <FormulaField
        label={`Place of ${which}`}
        caption="at"
        field={`${field}.at`}
        variable="none"
        least={3}
        help="Any number: it need not be one of the points."
        {...bind(entry, editEntry, 'at')}
      />
      <FormulaField
        label={`Value of ${which}`}
        caption="is"
        field={`${field}.value`}
        variable="none"
        least={hasFormula ? 8 : 3}
        placeholder={hasFormula ? `as ${primed('f', Number(entry.derivative) || 0)} there` : undefined}
        help={hasFormula ? 'A number. Left blank, it is taken from the formula.' : 'A number.'}
        {...bind(entry, editEntry, 'value')}
      />
      <IconButton
        icon={X}
        label={`Remove ${which}`}
        onClick={() => edit((draft) => draft.constraints.splice(index, 1))}
      />
      <Messages field={field} />
    </div>
  );
}

function SobolevRow({ cell, edit }: ViewProps<FitCell>): ReactNode {
  const editWeights = within(edit, (draft) => draft.sobolev);
  const square = (order: number): string => String.raw`\|e${order > 3 ? `^{(${order})}` : "'".repeat(order)}\|^2`;
  return (
    <div className="row tight sobolev-norm" role="group" aria-label="Sobolev norm">
      <span className="caption">Minimize</span>
      <Tex>{square(0)}</Tex>
      {cell.sobolev.map((_, k) => (
        <span className="cluster" key={k}>
          <FormulaField
            label={`Weight of derivative ${k + 1}`}
            caption={<Tex>+</Tex>}
            field={`sobolev.${k}`}
            variable="none"
            least={2}
            help="How much the error in this derivative counts. 0 leaves it out."
            {...bind(cell.sobolev, editWeights, k)}
          />
          <Tex>{square(k + 1)}</Tex>
        </span>
      ))}
      <span className="caption">
        for <Tex>e = f - p</Tex>
      </span>
      <IconButton icon={X} label="Remove the last derivative" onClick={() => edit((draft) => draft.sobolev.pop())} />
    </div>
  );
}

/** The constraints, and the derivatives in the norm. */
export function Conditions({ cell, edit, children }: ViewProps<FitCell> & { children: ReactNode }): ReactNode {
  return (
    <>
      {cell.constraints.map(({ id }, index) => (
        <ConstraintRow key={id} cell={cell} edit={edit} index={index} />
      ))}
      {cell.sobolev.length > 0 && <SobolevRow cell={cell} edit={edit} />}
      <div className="row fit-actions">
        <AddButton onClick={() => edit(addConstraint)}>Add a constraint</AddButton>
        <AddButton
          title="A Sobolev norm: the error of the next derivative counts too"
          disabled={cell.sobolev.length >= LIMITS.derivatives}
          onClick={() => edit((draft) => draft.sobolev.push('1'))}
        >
          Fit a derivative too
        </AddButton>
        {children}
        <Messages field="constraints" />
      </div>
    </>
  );
}
