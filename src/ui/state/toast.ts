import { create } from 'zustand';

export interface Toast {
  message: string;
  undo?: () => void;
}

export const useToast = create<{ toast?: Toast }>(() => ({}));

export function toast(message: string, undo?: () => void): void {
  useToast.setState({ toast: { message, undo } });
}

export function dismissToast(): void {
  useToast.setState({ toast: undefined });
}
