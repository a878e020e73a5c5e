/** Follows links to notebooks and lessons, at the start and when one is pasted into the open tab. */
import { clipped, type Notebook } from '../../notebook/document';
import { type Link, lessonFragment, parseFragment, readPayload } from '../../notebook/files/link';
import { readNotebookBytes } from '../../notebook/files/notebook-file';
import { type NotebookReading, refusal } from '../../notebook/format';
import { openCopy } from './library';

export const lessonAddress = (name: string): string => `${import.meta.env.BASE_URL}lessons/${name}.json`;

async function fetchLesson(id: string): Promise<NotebookReading> {
  const missing = refusal(
    'no-lesson',
    `There is no lesson “${clipped(id, 60)}”. Check the link, or look under Lessons.`,
  );
  if (!/^[a-z0-9-]{1,100}$/.test(id)) return missing;
  try {
    const response = await fetch(lessonAddress(id));
    if (response.status === 404) return missing;
    if (!response.ok) return refusal('no-answer', `The server answered ${response.status}. Try again later.`);
    const read = readNotebookBytes(new Uint8Array(await response.arrayBuffer()));
    // Some hosts answer every address with the front page.
    return !read.ok && read.error.code === 'not-a-notebook' ? missing : read;
  } catch {
    return refusal('no-answer', `The lesson “${id}” could not be fetched. Check the link and the connection.`);
  }
}

export const readLink = (link: Link): Promise<NotebookReading> =>
  link.type === 'lesson' ? fetchLesson(link.id) : readPayload(link.payload);

/** A payload begins with its length and ends with gzip's checksum, and the two ends tell it from any other. */
const sourceOf = (link: Link): string =>
  link.type === 'lesson' ? lessonFragment(link.id) : `link ${link.payload.slice(0, 12)} ${link.payload.slice(-24)}`;

/** A lesson can be had again, so its copy is kept only once it is edited. */
export function openLinked(notebook: Notebook, link: Link): void {
  const fragment = link.type === 'lesson' ? lessonFragment(link.id) : location.hash;
  openCopy(notebook, { source: sourceOf(link), keep: link.type === 'notebook', fragment });
}

/**
 * Gives `follow` the link in the address, now and whenever it changes. Settles once it has had the present one, or the
 * one that replaced it meanwhile.
 */
export async function followLinks(follow: (read: NotebookReading, link: Link) => unknown): Promise<void> {
  let newest: { link: Link; followed: Promise<unknown> } | undefined;
  function visit(): void {
    const link = parseFragment(location.hash);
    if (link) newest = { link, followed: readLink(link).then((read) => link === newest?.link && follow(read, link)) };
  }
  window.addEventListener('hashchange', visit);
  visit();
  for (let awaited: typeof newest; awaited !== newest;) await (awaited = newest)?.followed;
}
