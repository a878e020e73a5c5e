import './MethodPicker.css';
import type { ReactNode } from 'react';
import { inOrder, METHOD_NAMES, METHODS } from '../../../notebook/cells/adaptive/methods';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';
import { CheckField } from '../../fields/CheckField';
import { Messages } from '../../frame/Messages';

interface Props {
  value: IntegrationMethod[];
  onChange(value: IntegrationMethod[]): void;
}

export function MethodPicker({ value, onChange }: Props): ReactNode {
  return (
    <div className="row method-picker" role="group" aria-label="Methods">
      <span className="caption">Methods</span>
      {METHOD_NAMES.map((method) => (
        <CheckField
          key={method}
          label={METHODS[method].title}
          help={METHODS[method].how}
          value={value.includes(method)}
          onChange={(chosen) =>
            onChange(chosen ? inOrder([...value, method]) : value.filter((other) => other !== method))
          }
        />
      ))}
      <Messages field="method" />
    </div>
  );
}
