import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { fieldsOf } from '../../../notebook/cells/sobolev';
import { MOST_ORDERS, type SobolevCell, type SobolevOrder } from '../../../notebook/cells/sobolev/schema';
import { SOBOLEV_PRESETS } from '../../../notebook/cells/sobolev/presets';
import { FormulaField } from '../../fields/FormulaField';
import { MeasureField } from '../../fields/MeasureField';
import { SliderExampleMenu } from '../../fields/SliderExampleMenu';
import { Reading } from '../../fields/Reading';
import { AddButton } from '../../widgets/AddButton';
import { IconButton } from '../../widgets/IconButton';
import { Tex } from '../../widgets/Tex';
import { bind, type ViewProps, within } from '../view';

function productTex(count: number): string {
  const term = (order: number): string => {
    const mark = order < 3 ? "'".repeat(order) : `^{(${order})}`;
    return String.raw`\int u${mark} v${mark}\,d\lambda_${order}`;
  };
  const terms = count > 3 ? [term(0), '\\cdots', term(count - 1)] : Array.from({ length: count }, (_, d) => term(d));
  return `(u, v) = ${terms.join(' + ')}`;
}

interface Props extends ViewProps<SobolevOrder> {
  order: number;
  /** Stands at the end of the row. */
  children?: ReactNode;
}

function Order({ cell: one, edit, order, children }: Props): ReactNode {
  const fields = fieldsOf(one, order);
  return (
    <div className="row tight" role="group" aria-label={`Order ${order}`}>
      <FormulaField
        label={`Weight of order ${order}`}
        caption={<Tex>{`d\\lambda_${order}`}</Tex>}
        field={fields.weight}
        variable="t"
        help={order === 0 ? 'A weight in t for the values.' : `A weight in t for derivative ${order}. It may be 0.`}
        {...bind(one, edit, 'weight')}
      />
      <MeasureField
        label={`Measure of order ${order}`}
        caption="times"
        field={fields.measure}
        blank="dt"
        help="dt on an interval, or any Measure cell, such as one of point masses."
        {...bind(one, edit, 'measure')}
      />
      {!one.measure && (
        <span className="cluster">
          {(['from', 'to'] as const).map((end) => (
            <FormulaField
              key={end}
              label={`${end === 'from' ? 'Lower' : 'Upper'} end of order ${order}`}
              caption={end}
              field={fields[end]}
              variable="none"
              help="An end of the interval: a number, a formula, inf or -inf."
              {...bind(one, edit, end)}
            />
          ))}
        </span>
      )}
      {children}
    </div>
  );
}

/** The inner product, and a row for each order of derivative. */
export function OrderFields({ cell: { orders }, edit }: ViewProps<SobolevCell>): ReactNode {
  const add = (): void => edit((draft) => draft.orders.push({ ...orders[orders.length - 1], weight: '1' }));
  return (
    <>
      <div className="row">
        <Reading tex={productTex(orders.length)} />
        <AddButton disabled={orders.length >= MOST_ORDERS} onClick={add}>
          Add a derivative
        </AddButton>
        <SliderExampleMenu presets={SOBOLEV_PRESETS} />
      </div>
      {orders.map((one, order) => (
        <Order key={order} cell={one} edit={within(edit, (draft) => draft.orders[order])} order={order}>
          {order > 0 && order === orders.length - 1 && (
            <IconButton icon={X} label={`Remove order ${order}`} onClick={() => edit((draft) => draft.orders.pop())} />
          )}
        </Order>
      ))}
    </>
  );
}
