import './App.css';
import { type ReactNode, useEffect } from 'react';
import { CellFrame } from '../frame/CellFrame';
import { useNotebook } from '../state/store';
import { AddCell } from './AddCell';
import { Header } from './Header';
import { Toasts } from './Toasts';

export function App(): ReactNode {
  const id = useNotebook(({ id }) => id);
  const title = useNotebook(({ notebook }) => notebook.title);
  useEffect(() => {
    document.title = title ? `${title} · Quadrille` : 'Quadrille';
  }, [title]);
  return (
    <>
      <Header />
      <Cells key={id} />
      <Toasts />
    </>
  );
}

function Cells(): ReactNode {
  const cells = useNotebook(({ notebook }) => notebook.cells);
  return (
    <main className="page">
      {cells.map((cell) => (
        <CellFrame key={cell.id} cell={cell} />
      ))}
      {cells.length === 0 && (
        <p className="invitation">
          An empty notebook. Begin with a measure, or with any other cell: each starts as a working example.
        </p>
      )}
      <AddCell index={cells.length} />
    </main>
  );
}
