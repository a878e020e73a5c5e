import { type ReactNode, useState } from 'react';
import type { NumberedLesson } from '../../notebook/course';
import { lessonFragment } from '../../notebook/files/link';
import { openLinked, readLink } from '../state/links';
import { LevelMark } from './Levels';

export function LessonEntry({ lesson, onOpened }: { lesson: NumberedLesson; onOpened(): void }): ReactNode {
  const { id, number, title, question, level, source } = lesson;
  const [failure, setFailure] = useState<string>();

  async function open(): Promise<void> {
    const link = { type: 'lesson', id } as const;
    const read = await readLink(link);
    if (!read.ok) return setFailure(read.error.message);
    openLinked(read.notebook, link);
    onOpened();
  }

  return (
    <li>
      <button
        className="sheet-entry lesson"
        aria-current={location.hash === lessonFragment(id) || undefined}
        onClick={() => void open()}
      >
        <img loading="lazy" src={`${import.meta.env.BASE_URL}thumbnails/${id}.svg`} alt="" />
        <span className="lesson-text">
          <strong>
            <span className="course-number" aria-hidden>
              {number}
            </span>{' '}
            {title}
          </strong>
          <span>{question}</span>
          <small>
            <LevelMark level={level} /> <span>{source}</span>
          </small>
        </span>
      </button>
      {failure && (
        <p className="message error" role="alert">
          {failure}
        </p>
      )}
    </li>
  );
}
