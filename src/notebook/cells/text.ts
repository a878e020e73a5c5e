import * as v from 'valibot';
import type { CellKind } from './kind';

const schema = v.strictObject({ id: v.string(), kind: v.literal('text'), markdown: v.string() });

export type TextCell = v.InferOutput<typeof schema>;

export const text: CellKind<TextCell> = {
  schema,
  example: ({ id }) => ({
    id,
    kind: 'text',
    markdown: String.raw`A Gauss rule with $n$ nodes is **exact** up to degree $2n - 1$.`,
  }),
  slots: () => [],
};
