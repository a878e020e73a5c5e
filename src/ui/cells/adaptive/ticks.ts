/** The ticks of a chart, which may reach to infinity or span only a few doubles. */
import type { Chart } from '../../../numerics/adaptive/chart';

export interface Ticks {
  tickvals: number[];
  ticktext: string[];
  /** What the labels measure: t, or its distance from a round place. */
  title: string;
}

const STEPS_WANTED = 5;
/** A window narrower than this share of its place is labelled by offsets, as its ends agree in three digits. */
const NARROW = 1e-3;
/** These are about evenly spread once a half line is squeezed. */
const REACHES = [0, 0.25, 0.5, 1, 2, 4, 10, Infinity];

function numberText(x: number, digits = 6): string {
  if (!Number.isFinite(x)) return x > 0 ? '∞' : '−∞';
  const rounded = Number(x.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  const text = plain ? String(rounded) : rounded.toExponential().replace(/e\+?(.*)/, '×10<sup>$1</sup>');
  return text.replace(/^(-?)1×/, '$1').replaceAll('-', '−');
}

function roundPlaces(from: number, to: number): number[] {
  const rough = to / STEPS_WANTED - from / STEPS_WANTED;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough * 0.99) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step);
}

export function ticksOf({ from, to, share }: Chart): Ticks {
  const labelled = (places: number[]): Ticks => ({
    tickvals: places.map(share),
    ticktext: places.map((x) => numberText(x)),
    title: '<i>t</i>',
  });
  if (!Number.isFinite(from) && !Number.isFinite(to)) return labelled([-Infinity, -3, -1, 0, 1, 3, Infinity]);
  if (!Number.isFinite(to)) return labelled(REACHES.map((reach) => from + reach));
  if (!Number.isFinite(from)) return labelled(REACHES.map((reach) => to - reach));

  const [centre, width] = [from / 2 + to / 2, to - from];
  if (width >= NARROW * Math.abs(centre)) return labelled(roundPlaces(from, to));
  const origin = Number(centre.toPrecision(Math.min(17, Math.ceil(Math.log10(Math.abs(centre) / width)) + 1)));
  const offsets = roundPlaces(from - origin, to - origin);
  return {
    tickvals: offsets.map((offset) => (origin - from + offset) / width),
    ticktext: offsets.map((offset) => numberText(offset)),
    title: `<i>t</i> ${origin < 0 ? '+' : '−'} ${numberText(Math.abs(origin), 17)}`,
  };
}
