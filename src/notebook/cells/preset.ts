import type { ParameterCell } from './parameter';

/** A well-known problem, as the fields of a cell and a slider. `../presets.ts` puts it into a notebook. */
export interface Preset<C> {
  title: string;
  /** A line for the menu. */
  hint: string;
  slider: Pick<ParameterCell, 'name' | 'value' | 'min' | 'max'> & Partial<Pick<ParameterCell, 'step' | 'scale'>>;
  /** @param x The slider's name, or a positive number in its place. */
  fields(x: string): Partial<C>;
}
