import type { ComponentProps, CSSProperties, ReactNode } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  value: string;
  onChange(value: string): void;
  /** The least width, in characters. */
  least?: number;
}

/** Past this a field scrolls instead of growing. */
const MOST_CHARACTERS = 60;

/** One line of text that is as wide as what it holds, and that no keyboard tries to correct. */
export function Input({ value, onChange, least = 2, className = '', ...input }: Props): ReactNode {
  const style = { '--characters': Math.min(Math.max(value.length, least), MOST_CHARACTERS) } as CSSProperties;
  return (
    <input
      className={`input ${className}`}
      style={style}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      spellCheck={false}
      autoComplete="off"
      autoCapitalize="off"
      autoCorrect="off"
      {...input}
    />
  );
}
