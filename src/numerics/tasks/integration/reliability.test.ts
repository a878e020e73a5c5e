import { describe, expect, it } from 'vitest';
import { refused, solved } from '../../../../test/digits';
import cases from '../../../../test/reference/adaptive.json';
import { BATTERY, FAMILIES, FAMILY_NAMES } from '../../adaptive/families';

const trials = (fields) => solved({ task: 'reliability', methods: ['auto'], ...fields }).trials;
const scores = (fields) => trials(fields).flatMap(({ runs }) => runs.map(({ score }) => score));

describe.each(FAMILY_NAMES)('the family %s', (family) => {
  it('is integrated by auto in every seeded draw', () => {
    for (const tolerance of [1e-3, 1e-6, 1e-9, 1e-12])
      expect(scores({ family, tolerance, draws: 5 })).toEqual(Array(5).fill('correct'));
  });

  it('is scored alike by its closed form and without it', () => {
    const { f, on, random, derived } = FAMILIES[family];
    const test = { methods: ['lobatto'], tolerance: 1e-3, seed: 7 };
    const [[closed], [open]] = [trials({ ...test, family }), trials({ ...test, f, on, random, parameters: derived })];
    expect(open.runs[0]).toEqual({ ...closed.runs[0], error: expect.closeTo(closed.runs[0].error, 15) });
  });
});

it('has the battery whose integrals are known', () => {
  expect(BATTERY).toHaveLength(25);
  for (const { title, f, on } of BATTERY) {
    const exact = cases.find(({ id }) => id === `adaptive-battery-${title}`).expect.value;
    expect(scores({ f, on, exact, tolerance: 1e-9 }), title).toEqual(['correct']);
  }
});

it('draws by the generator of Park and Miller, and can go on where it left off', () => {
  const test = { family: 'kink', methods: ['simpson'], seed: 1 };
  const all = trials({ ...test, draws: 5 });
  expect(all[0].drawn).toEqual([48271 / 2147483647, 4 * (182605794 / 2147483647)]);
  expect(trials({ ...test, skip: 3, draws: 2 })).toEqual(all.slice(3));
});

it.each([
  ['silent', 'a published miss by a factor of 1.9', { f: 'sqrt(t)', methods: ['simpson'], tolerance: 1e-8 }],
  ['warned', 'a value that is infinite at a node', { f: '1/sqrt(t)', methods: ['simpson'] }],
  ['correct', 'a divergence that is named', { f: '1/t' }],
  ['warned', 'giving up on a divergence', { f: '1/t', methods: ['gauss-kronrod'] }],
  ['silent', 'a value for a divergence', { f: '1 + 1e-20/t', methods: ['gauss-kronrod'] }],
  ['unknown', 'an integrand that is not real', { f: 'sqrt(t - 1/2)', methods: ['gauss-kronrod'] }],
  ['correct', 'an integral of 0', { f: 't - 1/2', methods: ['gauss-kronrod'] }],
  ['correct', 'a reversed range', { f: 't', on: [1, 0], methods: ['lobatto'] }],
])('scores as %s %s', (score, _, fields) => {
  expect(scores({ on: [0, 1], ...fields })).toEqual([score]);
});

it('keeps the tolerance apart from a drawn name', () => {
  const test = { family: 'kink', methods: ['simpson'] };
  expect(trials({ ...test, tolerance: '10^-a', parameters: { a: 9 } })).toEqual(trials({ ...test, tolerance: 1e-9 }));
});

it.each([
  ['f', {}],
  ['family', { family: 'kink', f: 't' }],
  ['random.0.name', { f: 't', on: [0, 1], random: [{ name: 't', from: 0, to: 1 }] }],
  ['random.0.to', { f: 't', on: [0, 1], random: [{ name: 'c', from: 0, to: 'inf' }] }],
  ['draws', { family: 'kink', draws: 1e9 }],
])('refuses a bad %s', (field, fields) => {
  expect(refused({ task: 'reliability', methods: ['auto'], ...fields }).field).toBe(field);
});
