import './ShadingKey.css';
import type { ReactNode } from 'react';
import type { CompareCell } from '../../../../notebook/cells/compare/schema';
import type { Span } from '../../../../numerics/tasks/contract';
import { SelectField } from '../../../fields/SelectField';
import { usePalette } from '../../../plots/palette';
import { bind, type ViewProps } from '../../view';
import { rampOf, type Stops } from './ramp';
import type { Shading } from './useShading';

export const SHADING_TITLES = { digits: 'digits right for 1/(z − t)', gain: 'digits gained for 1/(z − t)' };

const CHOICES = (['digits', 'gain'] as const).map((value) => ({ value, title: SHADING_TITLES[value] }));

export const scaleEnds = (scale: Span): string[] => scale.map((end) => String(end).replace('-', '−'));

interface Props extends ViewProps<CompareCell> {
  shading: Shading;
  /** A rule without poles has no gain to show. */
  hasPoles: boolean;
}

export function ShadingKey({ cell, edit, shading: { relief, scale }, hasPoles }: Props): ReactNode {
  const palette = usePalette();
  return (
    <span
      className="shading-key"
      title="Each z is shaded by how well the chosen rule integrates 1/(z − t). A gain is over the same rule without poles."
    >
      {hasPoles ? (
        <SelectField
          label="Shading"
          caption={null}
          field="shading"
          help="The digits that the rule gets right for 1/(z − t), or how many of them it owes to its poles."
          choices={CHOICES}
          {...bind(cell, edit, 'shading')}
        />
      ) : (
        <span className="shading-title">{SHADING_TITLES.digits}</span>
      )}
      {relief && scale && <Ramp scale={scale} stops={rampOf(palette, relief, scale)} />}
    </span>
  );
}

function Ramp({ scale, stops }: { scale: Span; stops: Stops }): ReactNode {
  const [low, high] = scaleEnds(scale);
  const gradient = stops.map(([place, color]) => `${color} ${100 * place}%`).join();
  return (
    <>
      <span>{low}</span>
      <span className="shading-ramp" style={{ background: `linear-gradient(90deg, ${gradient})` }} />
      <span>{high}</span>
    </>
  );
}
