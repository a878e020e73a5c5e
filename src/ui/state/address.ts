/** The page's address. Its fragment is a link to the open notebook only for as long as that is unchanged. */
import { parseFragment } from '../../notebook/files/link';

/** In a frame on a course page: nothing is stored, and there is little besides the cells. */
export const embedded = new URLSearchParams(location.search).has('embed');

export const siteAddress = (): string => new URL(location.pathname, location.href).href;

export const linkTo = (fragment: string): string => siteAddress() + fragment;

export const embedLinkTo = (fragment: string): string => `${siteAddress()}?embed${fragment}`;

/** Without a fragment, removes any of ours. */
export function showFragment(fragment = ''): void {
  if (fragment === location.hash || (!fragment && !parseFragment(location.hash))) return;
  history.replaceState(null, '', location.pathname + location.search + fragment);
}
