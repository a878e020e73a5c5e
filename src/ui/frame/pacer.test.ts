import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LONGEST_HOLD_MS, Pacer } from './pacer';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const pacer = new Pacer();
  const taken = [];
  return {
    pacer,
    taken,
    offer: (...steps) => steps.forEach((step) => pacer.offer(() => taken.push(step))),
    work() {
      let answer;
      pacer.waitFor(new Promise((resolve) => (answer = resolve)));
      return answer;
    },
  };
}

it('takes every step while the cell is idle', () => {
  const { offer, taken } = setUp();
  offer(1, 2);
  expect(taken).toEqual([1, 2]);
});

it('takes only the newest step, once the cell has answered', async () => {
  const { offer, taken, work } = setUp();
  const [finishOne, finish] = [work(), work()];
  offer(1, 2, 3);
  finishOne();
  await vi.advanceTimersByTimeAsync(1);
  expect(taken).toEqual([]);
  finish();
  await vi.advanceTimersByTimeAsync(0);
  expect(taken).toEqual([3]);
  expect(vi.getTimerCount()).toBe(0);
});

it('does not wait for slow work', () => {
  const { offer, taken, work } = setUp();
  work();
  offer(1);
  vi.advanceTimersByTime(LONGEST_HOLD_MS - 1);
  offer(2);
  expect(taken).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(taken).toEqual([2]);
});

it('takes the last step at the release, and once only', async () => {
  const { pacer, offer, taken, work } = setUp();
  const finish = work();
  offer(1, 2);
  pacer.flush();
  expect(taken).toEqual([2]);
  finish();
  await vi.runAllTimersAsync();
  expect(taken).toEqual([2]);
});
