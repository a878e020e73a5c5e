import { create } from 'zustand';

export interface Toast {
  message: string;
  undo?: () => void;
  /** Asked at each change of the notebook. The toast goes once it no longer holds. */
  holds?: () => boolean;
}

export const useToast = create<{ toast?: Toast }>(() => ({}));

export function toast(message: string, undo?: () => void, holds?: () => boolean): void {
  useToast.setState({ toast: { message, undo, holds } });
}

export function dismissToast(): void {
  useToast.setState({ toast: undefined });
}
