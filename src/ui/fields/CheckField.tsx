import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** One plain line on what it does. */
  help?: string;
  value: boolean;
  onChange(value: boolean): void;
}

export function CheckField({ label, help, value, onChange }: Props): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        aria-description={help}
        checked={value}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}
