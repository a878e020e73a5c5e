import './Header.css';
import type { ReactNode } from 'react';
import { flush, useSaving } from '../state/saving';
import { editNotebook, useNotebook } from '../state/store';
import { Gallery } from './Gallery';
import { History } from './History';
import { NotebooksMenu } from './NotebooksMenu';

export function Header(): ReactNode {
  const title = useNotebook(({ notebook }) => notebook.title);
  const failure = useSaving(({ failure }) => failure);
  return (
    <header className="header">
      <div className="page header-row">
        <h1>Quadrille</h1>
        <input
          className="notebook-title"
          aria-label="Notebook title"
          placeholder="Untitled"
          value={title}
          onChange={({ target }) => editNotebook((notebook) => (notebook.title = target.value))}
        />
        <nav aria-label="Notebook">
          <History />
          <Gallery />
          <NotebooksMenu />
        </nav>
      </div>
      {failure && (
        <p className="save-failure" role="alert">
          Your changes are not being saved. {failure} Keep this page open.{' '}
          <button className="link" onClick={() => void flush()}>
            Try again
          </button>
        </p>
      )}
    </header>
  );
}
