import './Gallery.css';
import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import * as v from 'valibot';
import { readNotebook } from '../../notebook/format';
import { type Lesson, lessonIndexSchema } from '../../notebook/lessons';
import { openCopy } from '../state/library';
import { IconButton } from '../widgets/IconButton';
import { Tex } from '../widgets/Tex';

async function fetchLessonFile(name: string): Promise<unknown> {
  const response = await fetch(`${import.meta.env.BASE_URL}lessons/${name}.json`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

export function Gallery(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger className="quiet">Lessons</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="gallery-backdrop">
          <Dialog.Content className="gallery">
            <Dialog.Title>Lessons</Dialog.Title>
            <Dialog.Description className="remark">
              A lesson opens as a copy that you can change. Your own notebooks stay under Notebooks.
            </Dialog.Description>
            <Dialog.Close asChild>
              <IconButton className="gallery-close" icon={X} label="Close" />
            </Dialog.Close>
            <Lessons onOpened={() => setOpen(false)} />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Lessons({ onOpened }: { onOpened(): void }): ReactNode {
  const [lessons, setLessons] = useState<Lesson[]>([]);
  const [failure, setFailure] = useState<Error>();
  useEffect(() => {
    fetchLessonFile('index')
      .then((index) => setLessons(v.parse(lessonIndexSchema, index)))
      .catch(setFailure);
  }, []);

  async function openLesson(id: string): Promise<void> {
    const read = readNotebook(await fetchLessonFile(id));
    if (!read.ok) throw new Error(read.error.message);
    openCopy(read.notebook);
    onOpened();
  }

  return (
    <>
      {failure && (
        <p className="message error" role="alert">
          The lessons could not be loaded. {failure.message}
        </p>
      )}
      {[...new Set(lessons.map(({ level }) => level))].map((level) => (
        <section key={level}>
          <h3>{level}</h3>
          <div className="gallery-level">
            {lessons
              .filter((lesson) => lesson.level === level)
              .map(({ id, title, question, tex, source }) => (
                <button key={id} className="lesson" onClick={() => void openLesson(id).catch(setFailure)}>
                  <span className="lesson-formula" aria-hidden>
                    <Tex>{`\\displaystyle ${tex}`}</Tex>
                  </span>
                  <strong>{title}</strong>
                  <span>{question}</span>
                  <small>{source}</small>
                </button>
              ))}
          </div>
        </section>
      ))}
    </>
  );
}
