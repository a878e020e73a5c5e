import './Menu.css';
import { DropdownMenu } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

interface Props {
  trigger: ReactElement;
  align?: 'start' | 'end';
  /** Mounted only while the menu is open. */
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: Props): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align={align} sideOffset={4} collisionPadding={8}>
          <div className="menu-items">{children}</div>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItem({
  hint,
  children,
  ...item
}: ComponentProps<typeof DropdownMenu.Item> & { hint?: string }): ReactNode {
  return (
    <DropdownMenu.Item className="menu-item" {...item}>
      <span>{children}</span>
      {hint && <small>{hint}</small>}
    </DropdownMenu.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <DropdownMenu.Label className="menu-label">{children}</DropdownMenu.Label>;
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="menu-separator" />;
}
