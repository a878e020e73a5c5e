import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, className = '', ...button }: Props): ReactNode {
  return (
    <button className={`icon-button ${className}`} aria-label={label} title={label} {...button}>
      <Icon size={16} strokeWidth={1.75} aria-hidden />
    </button>
  );
}
