import './Menu.css';
import { DropdownMenu } from 'radix-ui';
import { type ComponentProps, type ReactElement, type ReactNode, useRef } from 'react';

interface Props {
  trigger: ReactElement;
  align?: 'start' | 'end';
  /** Mounted only while the menu is open. */
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: Props): ReactNode {
  const button = useRef<HTMLButtonElement>(null);

  // A result that arrives above the button would push it out of the window, and the open menu with it.
  function keepInView(): () => void {
    const observer = new ResizeObserver(() => {
      const below = (button.current?.getBoundingClientRect().bottom ?? 0) - innerHeight;
      if (below > 0) scrollBy(0, below);
    });
    observer.observe(document.body);
    return () => observer.disconnect();
  }

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild ref={button}>
        {trigger}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align={align} sideOffset={4} collisionPadding={8}>
          <div className="menu-items" ref={keepInView}>
            {children}
          </div>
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
