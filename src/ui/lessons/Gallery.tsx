import './Gallery.css';
import { type ReactNode, useEffect, useState } from 'react';
import * as v from 'valibot';
import { courseOf, type Lesson, lessonIndexSchema, type Level } from '../../notebook/course';
import { lessonAddress } from '../state/links';
import { Sheet } from '../widgets/Sheet';
import { LessonEntry } from './LessonEntry';
import { LevelFilter } from './Levels';

async function fetchIndex(): Promise<Lesson[]> {
  const response = await fetch(lessonAddress('index'));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return v.parse(lessonIndexSchema, await response.json());
}

export function Gallery(): ReactNode {
  // Kept while the sheet is closed, for a reader who is working through one level.
  const [level, setLevel] = useState<Level>();
  return (
    <Sheet
      trigger={<button className="quiet">Lessons</button>}
      title="Lessons"
      description="In the order of a course. Each opens as a copy that you can change, and your own notebooks stay as they are."
    >
      {(close) => <Course level={level} onLevel={setLevel} onOpened={close} />}
    </Sheet>
  );
}

interface Props {
  level: Level | undefined;
  onLevel(level: Level | undefined): void;
  onOpened(): void;
}

function Course({ level, onLevel, onOpened }: Props): ReactNode {
  const [lessons, setLessons] = useState<Lesson[]>([]);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    if (!failed) fetchIndex().then(setLessons, () => setFailed(true));
  }, [failed]);

  return (
    <>
      <LevelFilter lessons={lessons} level={level} onChange={onLevel} />
      {failed && (
        <p className="message error" role="alert">
          The lessons could not be loaded. Check the connection, and{' '}
          <button className="link" onClick={() => setFailed(false)}>
            try again
          </button>
          .
        </p>
      )}
      {courseOf(lessons, level).map(({ number, title, summary, lessons }) => (
        <section key={number} className="unit">
          <h3>
            <span className="course-number">{number}</span> {title}
          </h3>
          <p className="remark">{summary}</p>
          <ol className="sheet-entries">
            {lessons.map((lesson) => (
              <LessonEntry key={lesson.id} lesson={lesson} onOpened={onOpened} />
            ))}
          </ol>
        </section>
      ))}
    </>
  );
}
