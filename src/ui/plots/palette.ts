/** The page's colours, as values that Plotly can take. */
import { create } from 'zustand';

export interface Palette {
  font: string;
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

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    font: token('serif'),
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

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => usePalette.setState(readPalette()));
