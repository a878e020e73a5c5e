import './Embedded.css';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { LONGEST_LINK } from '../../notebook/files/link';
import { HelpLine } from '../help/HelpLine';
import { linkTo } from '../state/address';
import { useNotebook } from '../state/store';
import { Cells } from './Cells';
import { History } from './History';
import { Notices } from './Notices';
import { useFragment } from './useFragment';

/** Shorter than the way from a slider to the link. */
const LINK_DELAY_MS = 150;

/** The notebook in a frame on someone else's page. Its link to the full notebook carries the reader's changes. */
export function Embedded(): ReactNode {
  const id = useNotebook(({ id }) => id);
  const title = useNotebook(({ notebook }) => notebook.title);
  const isEdited = useStore(useNotebook.temporal, ({ pastStates }) => pastStates.length > 0);
  const edited = useFragment(LINK_DELAY_MS);
  const fragment = isEdited && edited && edited.length < LONGEST_LINK ? edited : location.hash;
  return (
    <div className="embedded">
      <header className="header">
        <div className="page embed-row">
          <h1>{title || 'Quadrille'}</h1>
          <History />
          <a href={linkTo(fragment)} target="_blank" rel="noreferrer">
            Open in Quadrille
          </a>
        </div>
        <Notices />
      </header>
      <main className="page">
        <Cells key={id} />
      </main>
      <HelpLine />
    </div>
  );
}
