import './Work.css';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { useCell } from './context';

/** Progress and Cancel. It lies on the cell's top rule, so that it moves nothing. */
export function Work(): ReactNode {
  const { activity, moving } = useCell();
  const works = useStore(
    activity,
    useShallow(({ reports }) => Object.values(reports).flatMap(({ work }) => work ?? [])),
  );
  if (works.length === 0 || moving) return null;
  if (works.every(({ state }) => state === 'cancelled')) {
    return (
      <div key="cancelled" className="work">
        <span role="status">Cancelled</span>
        <button className="link" onClick={() => works.forEach((work) => work.resume?.())}>
          Compute again
        </button>
      </div>
    );
  }
  const progress = works.find((work) => work.progress)?.progress;
  return (
    <div key="busy" className="work busy">
      <span>{progress?.stage ?? 'Computing'}</span>
      <progress value={progress?.fraction} aria-label="Progress" />
      {works.some((work) => work.cancel) && (
        <button className="link" onClick={() => works.forEach((work) => work.cancel?.())}>
          Cancel
        </button>
      )}
    </div>
  );
}
