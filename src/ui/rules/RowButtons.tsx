import { Ellipsis, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../widgets/IconButton';

interface Props {
  /** The row's name, as in "pole 2". */
  which: string;
  /** Names the fields that the first button shows. */
  foldLabel: string;
  unfolded: boolean;
  onUnfold(unfolded: boolean): void;
  onRemove(): void;
}

/** The end of a row in a list of poles or of rules. */
export function RowButtons({ which, foldLabel, unfolded, onUnfold, onRemove }: Props): ReactNode {
  return (
    <span className="row-buttons">
      <IconButton icon={Ellipsis} label={foldLabel} aria-expanded={unfolded} onClick={() => onUnfold(!unfolded)} />
      <IconButton icon={X} label={`Remove ${which}`} onClick={onRemove} />
    </span>
  );
}
