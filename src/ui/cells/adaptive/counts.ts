/** Counts of runs, panels and evaluations, as text. */

export const whole = (count: number): string => Math.round(count).toLocaleString('en');

export const counted = (count: number, thing: string): string => `${whole(count)} ${thing}${count === 1 ? '' : 's'}`;
