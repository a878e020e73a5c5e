import './Header.css';
import type { ReactNode } from 'react';
import { LONGEST_TITLE } from '../../notebook/document';
import { Help } from '../help/Help';
import { Gallery } from '../lessons/Gallery';
import { Present } from '../present/Present';
import { editNotebook, useNotebook } from '../state/store';
import { ExportMenu } from './ExportMenu';
import { History } from './History';
import { NotebooksMenu } from './NotebooksMenu';
import { Notices } from './Notices';
import { Share } from './Share';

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
        <nav aria-label="Notebook">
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
