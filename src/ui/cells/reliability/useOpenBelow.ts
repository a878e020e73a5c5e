import { flushSync } from 'react-dom';
import { insertMember, type Member } from '../../../notebook/cells/reliability/member';
import { MOST_CELLS } from '../../../notebook/document';
import { cellElement } from '../../frame/cellElements';
import { useCell } from '../../frame/context';
import { editNotebook } from '../../state/store';
import { toast } from '../../state/toast';

/** Opens an integral in a new Adaptive cell under this one, and goes there. */
export function useOpenBelow(): (member: Member) => void {
  const { id } = useCell();
  return (member) => {
    let added: string | undefined;
    flushSync(() => editNotebook((notebook) => (added = insertMember(notebook, id, member))));
    if (!added) return toast(`A notebook holds at most ${MOST_CELLS} cells.`);
    const cell = cellElement(added);
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'start' });
  };
}
