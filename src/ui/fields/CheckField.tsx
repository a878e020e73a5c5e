import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** Says more, on hovering. */
  title?: string;
  value: boolean;
  onChange(value: boolean): void;
}

export function CheckField({ label, title, value, onChange }: Props): ReactNode {
  return (
    <label className="check" title={title}>
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
