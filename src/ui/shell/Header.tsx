import './Header.css';
import type { MouseEvent, ReactNode } from 'react';
import { LONGEST_TITLE } from '../../notebook/document';
import { Help } from '../help/Help';
import { Gallery } from '../lessons/Gallery';
import { Present } from '../present/Present';
import { editNotebook, useNotebook } from '../state/store';
import { toast } from '../state/toast';
import { ExportMenu } from './ExportMenu';
import { History } from './History';
import { NotebooksMenu } from './NotebooksMenu';
import { Notices } from './Notices';
import { Share } from './Share';
import { isAnyHeldBack } from './waking';

/** Making slides reads the formulas of every cell, which is what a cell is held back to avoid. */
function guardPresenting(event: MouseEvent): void {
  if (!(event.target as Element).closest('.present-button') || !isAnyHeldBack()) return;
  event.stopPropagation();
  toast('Some cells are too large to be shown unasked. Show or delete them before presenting.');
}

export function Header(): ReactNode {
  const title = useNotebook(({ notebook }) => notebook.title);
  return (
    <header className="header">
      <div className="page header-row">
        <h1>Quadrille</h1>
        <input
          className="notebook-title"
          aria-label="Notebook title"
          placeholder="Untitled"
          maxLength={LONGEST_TITLE}
          value={title}
          onChange={({ target }) => editNotebook((notebook) => (notebook.title = target.value))}
        />
        <History />
        <nav aria-label="Notebook" onClickCapture={guardPresenting}>
          <Gallery />
          <NotebooksMenu />
          <Share />
          <ExportMenu />
          <Present />
          <Help />
        </nav>
      </div>
      <Notices />
    </header>
  );
}
