import './Tabs.css';
import { Tabs as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';

interface Props {
  label: string;
  /** The contents by title. Only the open one is mounted, so only it computes. */
  tabs: Record<string, ReactNode>;
  /** The position of the open tab, where the cell saves it. */
  open?: number;
  onOpen?(position: number): void;
}

export function Tabs({ label, tabs, open: saved, onOpen }: Props): ReactNode {
  const titles = Object.keys(tabs);
  // By position, since a value becomes part of an element's id.
  const [own, setOwn] = useState(0);
  const open = String(saved ?? own);
  return (
    <Radix.Root value={open} onValueChange={(value) => (onOpen ?? setOwn)(Number(value))}>
      <Radix.List className="tabs" aria-label={label}>
        {titles.map((title, index) => (
          <Radix.Trigger key={title} value={String(index)}>
            {title}
          </Radix.Trigger>
        ))}
      </Radix.List>
      <Radix.Content key={open} value={open}>
        {tabs[titles[Number(open)]]}
      </Radix.Content>
    </Radix.Root>
  );
}
