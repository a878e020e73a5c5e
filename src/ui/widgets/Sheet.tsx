import './Sheet.css';
import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react';
import { IconButton } from './IconButton';

interface Props {
  trigger: ReactElement;
  title: string;
  description: string;
  /** Where something other than the trigger opens it too. */
  open?: boolean;
  onOpenChange?(open: boolean): void;
  onCloseAutoFocus?(event: Event): void;
  /** Mounted only while it is open. */
  children(close: () => void): ReactNode;
}

/** A page laid over the notebook, to choose something from. */
export function Sheet({ trigger, title, description, children, onCloseAutoFocus, ...control }: Props): ReactNode {
  const [own, setOwn] = useState(false);
  const { open = own, onOpenChange: setOpen = setOwn } = control;
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>{trigger}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="sheet-backdrop">
          <Dialog.Content className="sheet" onCloseAutoFocus={onCloseAutoFocus}>
            <Dialog.Title>{title}</Dialog.Title>
            <Dialog.Description className="remark">{description}</Dialog.Description>
            {children(() => setOpen(false))}
            <Dialog.Close asChild>
              <IconButton className="sheet-close" icon={X} label="Close" />
            </Dialog.Close>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function SheetGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      <div className="sheet-entries">{children}</div>
    </section>
  );
}

interface SearchProps {
  label: string;
  placeholder: string;
  value: string;
  onChange(value: string): void;
  onKeyDown?(event: KeyboardEvent): void;
  /** Says what was found. */
  children: ReactNode;
}

export function SheetSearch({ label, onChange, children, ...input }: SearchProps): ReactNode {
  return (
    <div className="row sheet-search">
      <input
        className="input"
        type="search"
        aria-label={label}
        data-uncommitted
        spellCheck={false}
        autoComplete="off"
        onChange={({ target }) => onChange(target.value)}
        {...input}
      />
      <span className="caption" role="status">
        {children}
      </span>
    </div>
  );
}
