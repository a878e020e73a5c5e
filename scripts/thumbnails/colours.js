/** A figure is exported in the light theme. This finds what each of its colours is in the dark one. */

/**
 * @typedef {Record<string, string[]>} Theme The colours `#rrggbb` of each token in `src/ui/styles/tokens.css`.
 * @typedef {{ light: Theme, dark: Theme }} Themes
 */

export const TOKENS = ['paper', 'ink', 'muted', 'faint', 'rule', 'accent', 'loss', 'series', 'shading'];

const STEPS = 50;

/** @param {string} hex */
const channelsOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** @param {string} from @param {string} to */
function blendsOf(from, to) {
  const [start, end] = [from, to].map(channelsOf);
  return Array.from({ length: STEPS + 1 }, (_, step) =>
    start.map((channel, index) => Math.round(channel + ((end[index] - channel) * step) / STEPS)),
  );
}

/**
 * All that a plot uses, in the same order for either theme: the tokens, the ramp of the shading, and tints.
 * @param {Theme} theme
 */
function coloursOf(theme) {
  const tokens = TOKENS.flatMap((name) => theme[name]);
  const ramp = [...theme.loss, ...theme.shading];
  return {
    shading: ramp.slice(1).flatMap((colour, index) => blendsOf(ramp[index], colour)),
    others: [...tokens.map(channelsOf), ...tokens.flatMap((colour) => blendsOf(theme.paper[0], colour))],
  };
}

/** @param {number[]} channels */
const hexOf = (channels) => `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;

/**
 * The nearest colour of the light theme, and its counterpart.
 * @param {string} colour `rgb(…)`
 * @param {'shading' | 'others'} among A tint of blue and a pale shading are alike by day, and not by night.
 * @param {Themes} themes
 * @returns {{ light: string, dark: string }}
 */
export function inBothThemes(colour, among, themes) {
  const channels = (colour.match(/[\d.]+/g) ?? []).map(Number);
  const [light, dark] = [themes.light, themes.dark].map((theme) => coloursOf(theme)[among]);
  const distances = light.map((known) => Math.hypot(...known.map((channel, index) => channel - channels[index])));
  const nearest = distances.indexOf(Math.min(...distances));
  return { light: hexOf(light[nearest]), dark: hexOf(dark[nearest]) };
}
