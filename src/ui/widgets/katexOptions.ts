/** A notebook may come from anyone: its mathematics gets no links or images, and cannot fill or freeze the page. */
export const KATEX_OPTIONS = { trust: false, strict: false, maxSize: 20, maxExpand: 1000, errorColor: 'var(--error)' };
