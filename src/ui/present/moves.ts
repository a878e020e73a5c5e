/** What a key does to the slides, unless something on the slide needs it. */
import { isWithin } from '../widgets/keys';

const TAKES_ALL = '[role=dialog], [role=menu], textarea';
const TAKES_ARROWS = 'input:not([type=checkbox]), select, [role=slider], [role=application], [role=tablist]';

/** A presenter's remote control sends these, whatever was touched last. */
const PAGES: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };
const ACROSS: Record<string, number | undefined> = { ArrowRight: 1, ArrowLeft: -1, End: Infinity, Home: -Infinity };
const DOWN: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, ' ': 1 };

const canScroll = (direction: number): boolean =>
  direction > 0 ? scrollY + innerHeight < document.documentElement.scrollHeight - 1 : scrollY > 0;

const scrollsItself = ({ target }: Event): boolean =>
  target instanceof Element &&
  /auto|scroll/.test(getComputedStyle(target).overflow) &&
  target !== document.body &&
  (target.scrollHeight > target.clientHeight || target.scrollWidth > target.clientWidth);

/** How many slides to turn by. */
export function moveFor(event: KeyboardEvent): number | 'leave' | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
  if (event.defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || isWithin(event, TAKES_ALL))
    return undefined;
  if (key === 'Escape') return 'leave';
  if (PAGES[key]) return PAGES[key];
  if (isWithin(event, TAKES_ARROWS) || scrollsItself(event)) return undefined;
  if (key === ' ' && isWithin(event, 'button, input, summary')) return undefined;
  // A key that is held to scroll stops at the end of its slide.
  return ACROSS[key] ?? (DOWN[key] && !repeat && !canScroll(DOWN[key]) ? DOWN[key] : undefined);
}
