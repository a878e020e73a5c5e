/** The gallery's index, `public/lessons/index.json`. Each lesson is the notebook file `<id>.json` beside it. */
import * as v from 'valibot';

export const LEVELS = ['introductory', 'intermediate', 'advanced'] as const;

export const lessonIndexSchema = v.array(
  v.strictObject({
    id: v.pipe(v.string(), v.regex(/^[a-z0-9-]+$/)),
    title: v.string(),
    level: v.picklist(LEVELS),
    question: v.string(),
    /** A formula in TeX that stands for the lesson. */
    tex: v.string(),
    source: v.string(),
  }),
);

export type Lesson = v.InferOutput<typeof lessonIndexSchema>[number];
