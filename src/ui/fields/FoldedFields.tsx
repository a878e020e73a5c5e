import { Ellipsis } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../widgets/IconButton';

interface Props {
  /** Names the fields, for the button that shows them. */
  label: string;
  /** Those that are not as usual, in words. It stands in their place while they are folded. */
  summary: string;
  children: ReactNode;
}

/** The rarer fields, at the end of a `.row`. */
export function FoldedFields({ label, summary, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={Ellipsis} label={label} aria-expanded={open} onClick={() => setOpen(!open)} />
      {open ? children : <span className="caption">{summary}</span>}
    </>
  );
}
