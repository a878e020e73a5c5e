/**
 * Leaves out of the build the parts of Plotly's core that no plot of ours has. They are a seventh of its size, and each
 * would be asked for its defaults at every drawing. Plotly skips a component that lacks a method, so a name can stand
 * in for one, with those few functions that other parts call directly.
 */
import type { Plugin } from 'vite';

const UNUSED_COMPONENTS: Record<string, string[]> = {
  annotations3d: [],
  errorbars: [],
  grid: [],
  images: [],
  rangeselector: [],
  rangeslider: [],
  selections: ['clearOutline', 'prepSelect', 'selectOnClick'],
  sliders: [],
  updatemenus: [],
};

/** Files whose exports are never used, or that export one function which need do nothing. */
const UNUSED_FILES = [
  'components/modebar/buttons',
  'components/modebar/manage',
  'components/shapes/display_outlines',
  'fonts/ploticon',
  'plot_api/template_api',
  'plot_api/validate',
  'traces/bar/cross_trace_calc',
];

export const leanPlotly: Plugin = {
  name: 'lean-plotly',
  apply: 'build',
  enforce: 'pre',
  load(id): string | undefined {
    if (id.endsWith('/maplibre-gl.css')) return '';
    const file = /\/plotly\.js\/src\/(.+)\.js$/.exec(id)?.[1] ?? '';
    if (UNUSED_FILES.includes(file)) return 'module.exports = () => {};';
    const name = /^components\/(\w+)\/index$/.exec(file)?.[1];
    if (!name || !Object.hasOwn(UNUSED_COMPONENTS, name)) return undefined;
    const functions = UNUSED_COMPONENTS[name].map((method) => `${method}() {}`);
    return `module.exports = { moduleType: 'component', name: '${name}', ${functions.join(', ')} };`;
  },
};
