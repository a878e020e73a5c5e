/** The keys of the whole page. Each row has one combination or several, and `+` joins the keys of one. */

export const SHORTCUTS: Record<string, [keys: string[], action: string][]> = {
  Anywhere: [
    [['Tab', 'Shift+Tab'], 'The next or the previous control'],
    [['Alt+PageDown', 'Alt+PageUp'], 'The next or the previous cell'],
    [['Ctrl+Z', 'Ctrl+Shift+Z'], 'Undo, redo'],
    [['Ctrl+P'], 'Print a handout'],
    [['F1', '?'], 'This help; ? only outside a field'],
    [['Esc'], 'Close a menu, a list or a dialog'],
  ],
  'In a field': [
    [['↑', '↓'], 'Step a whole number, or choose a completion'],
    [['Enter', 'Tab'], 'Take the chosen completion'],
    [['Enter'], 'Rename a cell, after editing its name'],
    [['←', '→'], 'Move a slider, or change the tab'],
  ],
  'In the complex plane': [
    [['←', '↑', '↓', '→'], 'Move the chosen pole, or else the view'],
    [['Shift+←'], 'A tenth of the step, with any arrow'],
    [['Delete'], 'Remove the chosen pole'],
  ],
  Presenting: [
    [['→', '←'], 'The next or the previous slide, outside a control'],
    [['PageDown', 'PageUp'], 'The same, also from a field, a slider or a pole'],
    [['↓', '↑', 'Space'], 'Scroll through a tall slide, and then turn'],
    [['Home', 'End'], 'The first or the last slide'],
    [['Esc'], 'Leave'],
  ],
};
