import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { type Lesson, type Level, LEVELS } from '../../notebook/course';

/** Its name, after one, two or three filled dots. */
export function LevelMark({ level }: { level: Level }): ReactNode {
  return (
    <span className="level">
      <span className="level-dots" aria-hidden>
        {LEVELS.map((step, index) => (
          <span key={step} data-filled={index <= LEVELS.indexOf(level)} />
        ))}
      </span>
      {level}
    </span>
  );
}

interface Props {
  lessons: Lesson[];
  /** Missing for all levels. */
  level: Level | undefined;
  onChange(level: Level | undefined): void;
}

export function LevelFilter({ lessons, level, onChange }: Props): ReactNode {
  const count = (of: Lesson[]): ReactNode => lessons.length > 0 && <small>{of.length}</small>;
  return (
    <RadioGroup.Root
      className="level-filter"
      aria-label="Level"
      value={level ?? 'all'}
      onValueChange={(chosen) => onChange(LEVELS.find((level) => level === chosen))}
    >
      <RadioGroup.Item value="all">All {count(lessons)}</RadioGroup.Item>
      {LEVELS.map((level) => (
        <RadioGroup.Item key={level} value={level}>
          <LevelMark level={level} /> {count(lessons.filter((lesson) => lesson.level === level))}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
