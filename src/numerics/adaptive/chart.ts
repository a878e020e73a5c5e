/**
 * Lays a stretch of the line, which may be infinite, on [0, 1]. An infinite end is brought in as the published methods
 * bring it in, so that their bisections look like halves.
 */
export interface Chart {
  from: number;
  to: number;
  share(x: number): number;
  place(share: number): number;
}

/** From [0, ∞] to [0, 1], and back. */
const squeezed = (reach: number): number => 1 - 1 / (1 + Math.max(0, reach));
const stretched = (share: number): number => share / (1 - share);

export function chartOf(from: number, to: number): Chart {
  const chart = (share: Chart['share'], place: Chart['place']): Chart => ({ from, to, share, place });
  if (Number.isFinite(from) && Number.isFinite(to)) {
    // In halves, which cannot overflow.
    const radius = to / 2 - from / 2;
    return chart(
      (x) => (x / 2 - from / 2) / radius,
      (share) => (share < 0.5 ? from + 2 * share * radius : to - 2 * (1 - share) * radius),
    );
  }
  if (Number.isFinite(from)) {
    return chart(
      (x) => (x < from ? x - from : squeezed(x - from)),
      (share) => from + stretched(share),
    );
  }
  if (Number.isFinite(to)) {
    return chart(
      (x) => (x > to ? 1 + x - to : 1 - squeezed(to - x)),
      (share) => to - stretched(1 - share),
    );
  }
  return chart(
    (x) => (1 + Math.sign(x) * squeezed(Math.abs(x))) / 2,
    (share) => Math.sign(share - 0.5) * stretched(Math.abs(2 * share - 1)),
  );
}

/** Reads the `inf` and `-inf` of a result. */
export const unbounded = (bound: number | 'inf' | '-inf'): number =>
  typeof bound === 'number' ? bound : bound === 'inf' ? Infinity : -Infinity;

export const bounded = (x: number): number | 'inf' | '-inf' => (Number.isFinite(x) ? x : x > 0 ? 'inf' : '-inf');
