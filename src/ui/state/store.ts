/** The open notebook, and the one way to change it. */
import { produce } from 'immer';
import { temporal } from 'zundo';
import { create } from 'zustand';
import { emptyNotebook, type Notebook } from '../../notebook/document';
import { keyOf } from '../../workers';

interface OpenNotebook {
  /** Changes whenever a notebook is opened. */
  id: string;
  notebook: Notebook;
  /** The cells that are being dragged or played. What depends on them is answered quickly, and refined afterwards. */
  moving: readonly string[];
}

const UNDO_STEPS = 500;
/** Keystrokes in one field are one undo step until the typist pauses this long. */
const TYPING_PAUSE_MS = 1200;

export const useNotebook = create<OpenNotebook>()(
  temporal((): OpenNotebook => ({ id: '', notebook: emptyNotebook(), moving: [] }), {
    partialize: ({ notebook }) => ({ notebook }),
    equality: (past, present) => past.notebook === present.notebook,
    limit: UNDO_STEPS,
  }),
);

/** The moving cells whose movement already has its undo step. */
const recorded = new Set<string>();
/** What another tab's change made of the notebook. While it stands, further ones join its undo step. */
let followed: Notebook | undefined;
let typing: { field: Element; time: number } | undefined;

function continuesStep(cellId: string | undefined): boolean {
  if (cellId && useNotebook.getState().moving.includes(cellId)) {
    const continues = recorded.has(cellId);
    recorded.add(cellId);
    return continues;
  }
  const before = typing;
  const field = document.activeElement;
  typing = field?.matches('input, textarea') ? { field, time: performance.now() } : undefined;
  return Boolean(before && typing && before.field === typing.field && typing.time - before.time < TYPING_PAUSE_MS);
}

export function editNotebook(recipe: (draft: Notebook) => void, cellId?: string): void {
  const before = useNotebook.getState().notebook;
  const notebook = produce(before, (draft) => void recipe(draft));
  if (notebook === before) return;
  replace(notebook, continuesStep(cellId));
}

function replace(notebook: Notebook, inSameStep: boolean): void {
  const history = useNotebook.temporal.getState();
  if (inSameStep) history.pause();
  useNotebook.setState({ notebook });
  history.resume();
}

/** Takes over another tab's state of the notebook. Cells that are as they were are not rendered again. */
export function followNotebook({ title, cells }: Notebook): void {
  const before = useNotebook.getState().notebook;
  const known = new Map(before.cells.map((cell) => [keyOf(cell), cell]));
  const notebook = { title, cells: cells.map((cell) => known.get(keyOf(cell)) ?? cell) };
  typing = undefined;
  recorded.clear();
  replace(notebook, before === followed && useNotebook.temporal.getState().futureStates.length === 0);
  followed = notebook;
}

/** Changes the title as if it had always been so: Undo does not bring the present one back. */
export function retitleHistory(title: string): void {
  const present = useNotebook.getState().notebook;
  const retitle = (notebook: Notebook): Notebook =>
    notebook.title === present.title ? { ...notebook, title } : notebook;
  const { pastStates, futureStates } = useNotebook.temporal.getState();
  const [past, future] = [pastStates, futureStates].map((states) =>
    states.map(({ notebook }) => ({ notebook: retitle(notebook!) })),
  );
  useNotebook.temporal.setState({ pastStates: past, futureStates: future });
  replace(retitle(present), true);
}

export function setMoving(cellId: string, isMoving: boolean): void {
  const { moving } = useNotebook.getState();
  if (moving.includes(cellId) === isMoving) return;
  recorded.delete(cellId);
  useNotebook.setState({ moving: isMoving ? [...moving, cellId] : moving.filter((id) => id !== cellId) });
}

export function travel(direction: 'undo' | 'redo'): void {
  typing = undefined;
  recorded.clear();
  useNotebook.temporal.getState()[direction]();
}

export function showNotebook(id: string, notebook: Notebook): void {
  typing = undefined;
  useNotebook.setState({ id, notebook, moving: [] });
  useNotebook.temporal.getState().clear();
}
