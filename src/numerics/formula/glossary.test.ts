import { expect, test } from 'vitest';
import { compute } from '../tasks/compute';
import { glossary } from './glossary';
import { CONSTANTS, standardName, WORDS } from './vocabulary';

const terms = glossary();

test('the glossary has each function and constant once, and nothing else', () => {
  expect(terms.map(({ name }) => name).sort()).toEqual([...WORDS.keys(), ...CONSTANTS.keys()].sort());
});

test('each usage shows the arguments that are needed, and each other spelling is read as its name', () => {
  for (const { name, usage, aliases } of terms) {
    const shown = usage === name ? 0 : usage.split(',').length;
    expect(shown, usage).toBe(CONSTANTS.has(name) ? 0 : (WORDS.get(name).arity?.[0] ?? 1));
    for (const alias of aliases) expect(standardName(alias), alias).toBe(name);
  }
});

test('a function of z takes a complex argument', async () => {
  for (const { usage } of terms.filter(({ usage }) => /\bz\b/.test(usage))) {
    const expression = usage.replace(/\bz\b/, '0.3 + 0.4i').replace(/\b(nu|n|p)\b/, '3');
    expect(await compute({ task: 'evaluate', expression }), expression).toMatchObject({ ok: true });
  }
});
