/** The page's colours, as values that Plotly can take. */
import { create } from 'zustand';
import { mediumOf, useShowing } from '../present/medium';

export interface Palette {
  font: string;
  /** The size of type and markers against their size on a screen: more on a slide, and less on paper. */
  scale: number;
  paper: string;
  ink: string;
  muted: string;
  faint: string;
  rule: string;
  grid: string;
  accent: string;
  series: string[];
  shading: string[];
  loss: string;
}

const SCREEN_REM = 16;

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    font: token('serif'),
    scale: mediumOf(useShowing.getState()) === 'screen' ? 1 : parseFloat(style.fontSize) / SCREEN_REM,
    paper: token('paper'),
    ink: token('ink'),
    muted: token('muted'),
    faint: token('faint'),
    rule: token('rule'),
    grid: token('grid'),
    accent: token('accent'),
    series: token('series').split(/\s+/),
    loss: token('loss'),
    shading: token('shading').split(/\s+/),
  };
}

export const usePalette = create<Palette>(readPalette);

function refresh(): void {
  const palette = readPalette();
  if (JSON.stringify(palette) !== JSON.stringify(usePalette.getState())) usePalette.setState(palette);
}

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', refresh);
useShowing.subscribe(refresh);
// A slide's type follows the size of the window.
addEventListener('resize', refresh);
