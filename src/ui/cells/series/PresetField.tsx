import type { ReactNode } from 'react';
import { SelectField } from '../../fields/SelectField';

const OWN = 'your own';

interface Props<P> {
  presets: readonly P[];
  cell: object;
  help: string;
  onChoose(preset: P): void;
}

/** Fills a cell's fields from a list. It shows a preset's title for as long as they hold what it put there. */
export function PresetField<P extends { title: string; fields: object }>({
  presets,
  cell,
  help,
  onChoose,
}: Props<P>): ReactNode {
  const holds = ({ fields }: P): boolean =>
    Object.entries(fields).every(([name, text]) => Reflect.get(cell, name) === text);
  return (
    <SelectField
      label="Example"
      field="preset"
      help={help}
      choices={presets.map(({ title }) => ({ value: title, title }))}
      value={presets.find(holds)?.title ?? OWN}
      onChange={(title) => presets.filter((preset) => preset.title === title).forEach(onChoose)}
    />
  );
}
