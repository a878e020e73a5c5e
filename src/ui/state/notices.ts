/** Messages about the page or the whole notebook. Unlike a toast, each stays until it is dismissed. */
import { create } from 'zustand';

export interface PageNotice {
  message: string;
  severity: 'error' | 'note';
  action?: { label: string; run(): void };
}

/** A new notice replaces the one on its topic. */
export type Topic = 'opening' | 'tabs' | 'update';

export const useNotices = create<Partial<Record<Topic, PageNotice>>>(() => ({}));

export function notify(topic: Topic, notice: PageNotice | undefined): void {
  useNotices.setState({ [topic]: notice });
}
