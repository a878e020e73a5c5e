import { Plus } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export function AddButton({ children, ...button }: ComponentProps<'button'>): ReactNode {
  return (
    <button className="quiet accent" {...button}>
      <Plus size={14} aria-hidden />
      {children}
    </button>
  );
}
