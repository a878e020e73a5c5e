import { expect, test } from 'vitest';
import { endToMove, type Slider, sliderOf } from './slider';

const range = (min: string, max: string, step = '', scale: 'linear' | 'log' = 'linear') => ({ min, max, step, scale });

test.each([range('1.01', '3'), range('-10', '-0.05', '0.05'), range('1', '4', '1'), range('1e-12', '1', '', 'log')])(
  'the slider %j reaches both ends, in short decimals that map back to their positions',
  (given) => {
    const slider = sliderOf(given) as Slider;
    const texts = Array.from({ length: slider.steps + 1 }, (_, position) => slider.textAt(position));
    expect([texts[0], texts.at(-1)]).toEqual([given.min, given.max]);
    expect(texts.map((text) => slider.positionOf(Number(text)))).toEqual([...texts.keys()]);
    expect(texts.filter((text) => text.length > 11)).toEqual([]);
  },
);

test.each([
  [range('a', '1'), 'min'],
  [range('1', '1'), 'max'],
  [range('0', '1', '', 'log'), 'min'],
  [range('0', '1', '0'), 'step'],
])('the range %j is refused at %s', (given, field) => {
  expect(sliderOf(given)).toMatchObject({ code: 'bad-range', field });
});

test('a value beyond the slider names the end to move, unless a logarithmic scale cannot reach it', () => {
  expect([-1, 1, 5, 12].map((value) => endToMove(range('1', '5'), value))).toEqual([
    'min',
    undefined,
    undefined,
    'max',
  ]);
  expect([-1, 0.5].map((value) => endToMove(range('1', '5', '', 'log'), value))).toEqual([undefined, 'min']);
});
