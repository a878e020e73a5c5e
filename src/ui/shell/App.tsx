import './App.css';
import { type ReactNode, useEffect } from 'react';
import { embedded } from '../state/address';
import { useNotebook } from '../state/store';
import { AddCell } from './AddCell';
import { Cells } from './Cells';
import { Embedded } from './Embedded';
import { FileDrop } from './FileDrop';
import { Header } from './Header';
import { Invitation } from './Invitation';
import { Toasts } from './Toasts';

export function App(): ReactNode {
  const title = useNotebook(({ notebook }) => notebook.title);
  useEffect(() => {
    document.title = title ? `${title} · Quadrille` : 'Quadrille';
  }, [title]);
  return (
    <>
      {embedded ? <Embedded /> : <Editor />}
      <Toasts />
    </>
  );
}

function Editor(): ReactNode {
  const id = useNotebook(({ id }) => id);
  const count = useNotebook(({ notebook }) => notebook.cells.length);
  return (
    <>
      <Header />
      <main className="page">
        <Cells key={id} />
        {count === 0 && <Invitation />}
        <AddCell index={count} />
      </main>
      <FileDrop />
    </>
  );
}
