import { Split, X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { IconButton } from '../widgets/IconButton';
import type { FieldProps } from './Field';
import { FormulaField } from './FormulaField';
import { TextField } from './TextField';

interface Props {
  /** The task field of the whole list. */
  field: string;
  /** The two ends, with any break points between them. */
  on: readonly string[];
  edit(recipe: (draft: string[]) => void): void;
  /** Offers to add a break point. */
  breakable: boolean;
}

export function RangeFields({ field, on, edit, breakable }: Props): ReactNode {
  const last = on.length - 1;
  const point = (index: number): Pick<FieldProps, 'field' | 'value' | 'onChange'> => ({
    field: `${field}.${index}`,
    value: on[index],
    onChange: (text) => edit((draft) => (draft[index] = text)),
  });
  return (
    <>
      <TextField
        label="Lower end"
        caption="from"
        least={3}
        completes
        help="Where the range begins: a number, a formula or -inf."
        {...point(0)}
      />
      {on.slice(1, last).map((_, index) => (
        <Fragment key={index}>
          <FormulaField
            variable="none"
            label={`Break point ${index + 1}`}
            caption="via"
            least={3}
            help="A point inside the range at which the function is not smooth."
            {...point(index + 1)}
          />
          <IconButton
            icon={X}
            label={`Remove break point ${index + 1}`}
            onClick={() => edit((draft) => draft.splice(index + 1, 1))}
          />
        </Fragment>
      ))}
      <TextField
        label="Upper end"
        caption="to"
        least={3}
        completes
        help="Where the range ends: a number, a formula or inf."
        {...point(last)}
      />
      {breakable && (
        <IconButton
          icon={Split}
          label="Add a break point, at a kink or a jump"
          onClick={() => edit((draft) => draft.splice(last, 0, ''))}
        />
      )}
    </>
  );
}
