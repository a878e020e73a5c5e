import './Gallery.css';
import { type ReactNode, useEffect, useState } from 'react';
import * as v from 'valibot';
import { type Lesson, lessonIndexSchema, LEVELS } from '../../notebook/lessons';
import { lessonAddress, openLinked, readLink } from '../state/links';
import { Sheet, SheetGroup } from '../widgets/Sheet';
import { Tex } from '../widgets/Tex';

async function fetchIndex(): Promise<unknown> {
  const response = await fetch(lessonAddress('index'));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

export function Gallery(): ReactNode {
  return (
    <Sheet
      trigger={<button className="quiet">Lessons</button>}
      title="Lessons"
      description="A lesson opens as a copy that you can change. Share gives its link, and your own notebooks stay under Notebooks."
    >
      {(close) => <Lessons onOpened={close} />}
    </Sheet>
  );
}

function Lessons({ onOpened }: { onOpened(): void }): ReactNode {
  const [lessons, setLessons] = useState<Lesson[]>([]);
  const [failure, setFailure] = useState<Error>();
  useEffect(() => {
    fetchIndex()
      .then((index) => setLessons(v.parse(lessonIndexSchema, index)))
      .catch(setFailure);
  }, []);

  async function openLesson(id: string): Promise<void> {
    const link = { type: 'lesson', id } as const;
    const read = await readLink(link);
    if (!read.ok) throw new Error(read.error.message);
    openLinked(read.notebook, link);
    onOpened();
  }

  return (
    <>
      {failure && (
        <p className="message error" role="alert">
          The lessons could not be loaded. {failure.message}
        </p>
      )}
      {LEVELS.filter((level) => lessons.some((lesson) => lesson.level === level)).map((level) => (
        <SheetGroup key={level} title={level}>
          {lessons
            .filter((lesson) => lesson.level === level)
            .map(({ id, title, question, tex, source }) => (
              <button key={id} className="sheet-entry lesson" onClick={() => void openLesson(id).catch(setFailure)}>
                <span className="lesson-formula" aria-hidden>
                  <Tex>{`\\displaystyle ${tex}`}</Tex>
                </span>
                <strong>{title}</strong>
                <span>{question}</span>
                <small>{source}</small>
              </button>
            ))}
        </SheetGroup>
      ))}
    </>
  );
}
