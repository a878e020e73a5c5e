/** What the page shows first. */
import { newId } from '../../notebook/ids';
import { showFragment } from './address';
import { openLibrary } from './library';
import { followLinks, openLinked } from './links';
import { notify } from './notices';
import { showNotebook, useNotebook } from './store';

const isShown = (): boolean => useNotebook.getState().id !== '';

export async function startNotebook(): Promise<void> {
  const showOwn = await openLibrary();
  await followLinks(async (read, link) => {
    if (read.ok) return openLinked(read.notebook, link);
    const { hash } = location;
    if (!isShown()) await showOwn();
    // After an update or with a better connection, a reload may do better. Other links will never open.
    showFragment(['newer-link', 'newer-format', 'no-answer'].includes(read.error.code) ? hash : '');
    notify('opening', { message: `Nothing was opened. ${read.error.message}`, severity: 'error' });
  });
  if (!isShown()) await showOwn();
}

/** Shows the linked notebook without the library, so that the reader's storage is neither read nor written. */
export async function startEmbedded(): Promise<void> {
  notify('opening', { message: 'This frame’s address names no notebook. Copy it from Share.', severity: 'error' });
  await followLinks((read) => {
    if (read.ok) showNotebook(newId(), read.notebook);
    notify('opening', read.ok ? undefined : { message: read.error.message, severity: 'error' });
  });
}
