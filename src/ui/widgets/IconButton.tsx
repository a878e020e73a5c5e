import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, memo, type ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
}

/** A cell is rendered at every step of a drag, and its icons would be a fifth of that. */
const Glyph = memo(function Glyph({ icon: Icon }: Pick<Props, 'icon'>): ReactNode {
  return <Icon size={16} strokeWidth={1.75} aria-hidden />;
});

export function IconButton({ icon, label, className = '', ...button }: Props): ReactNode {
  return (
    <button className={`icon-button ${className}`} aria-label={label} title={label} {...button}>
      <Glyph icon={icon} />
    </button>
  );
}
