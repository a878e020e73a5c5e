import type { ReactNode } from 'react';

export const digitCount = (count: number): string => `${count} ${count === 1 ? 'digit' : 'digits'}`;

/** For a figure's caption. */
export function Accuracy({ of }: { of: { correctDigits: number } | undefined }): ReactNode {
  return of && <small>{digitCount(of.correctDigits)} right</small>;
}
