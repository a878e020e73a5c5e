/** The lessons as a course. `public/lessons/index.json` lists them in order, and each is the notebook `<id>.json` beside it. */
import * as v from 'valibot';

export const LEVELS = ['introductory', 'intermediate', 'advanced'] as const;
export type Level = (typeof LEVELS)[number];

/** In the order in which they are best taken. */
export const UNITS = [
  {
    id: 'gauss',
    title: 'Polynomials and Gauss rules',
    summary: 'A weight has its polynomials, and their zeros are the best nodes. All that follows builds on this.',
  },
  {
    id: 'recurrence',
    title: 'Finding the recurrence',
    summary: 'Two numbers for each degree make a rule. The obvious way to compute them loses every digit.',
  },
  {
    id: 'weights',
    title: 'A rule for any weight',
    summary: 'Put the hard part of an integrand into the weight, and a few nodes do the rest.',
  },
  {
    id: 'poles',
    title: 'Rules that know the poles',
    summary: 'A pole near the interval stalls a polynomial rule. A rational rule matches it, and keeps its pace.',
  },
  {
    id: 'half-line',
    title: 'Rational rules on the half line',
    summary: 'Ladders of complex poles, from statistical physics, and the limits of matching them.',
  },
  {
    id: 'adaptive',
    title: 'Adaptive quadrature',
    summary: 'A routine that chooses its own nodes must guess its own error. These need only the first unit.',
  },
  {
    id: 'further',
    title: 'Beyond the plain integral',
    summary: 'The same polynomials fit data, sum series and bound matrices. Take these in any order.',
  },
] as const;

export const lessonIndexSchema = v.array(
  v.strictObject({
    id: v.pipe(v.string(), v.regex(/^[a-z0-9-]+$/)),
    title: v.string(),
    unit: v.picklist(UNITS.map(({ id }) => id)),
    level: v.picklist(LEVELS),
    question: v.string(),
    source: v.string(),
  }),
);

export type Lesson = v.InferOutput<typeof lessonIndexSchema>[number];

export type NumberedLesson = Lesson & { number: string };

export interface Unit {
  /** Its place in the whole course, from 1. */
  number: number;
  title: string;
  summary: string;
  /** Numbered as 2.1, 2.2, …, whichever are left out. */
  lessons: NumberedLesson[];
}

/** The units that have a lesson of that level, or of any. */
export function courseOf(lessons: readonly Lesson[], level?: Level): Unit[] {
  return UNITS.map(({ id, title, summary }, index) => ({
    number: index + 1,
    title,
    summary,
    lessons: lessons
      .filter(({ unit }) => unit === id)
      .map((lesson, place) => ({ ...lesson, number: `${index + 1}.${place + 1}` }))
      .filter((lesson) => !level || lesson.level === level),
  })).filter((unit) => unit.lessons.length > 0);
}
