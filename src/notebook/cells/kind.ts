import * as v from 'valibot';
import type { SuccessOf, Task } from '../../numerics/tasks/contract';
import type { WeightMeasure } from '../measures/weight';
import type { LiveTable } from '../published';
import type { Resolver } from '../resolver';
import type { Slot } from '../slots';

/** All that the notebook needs to know of a kind of cell. */
export interface CellKind<C extends { id: string; kind: string }> {
  /** Strict, so that a cell with a field from a later version is set aside whole instead of being misread. */
  schema: v.GenericSchema<unknown, C>;
  /** A cell that works as it is. */
  example(surroundings: Surroundings): C;
  slots(cell: C): Slot[];
  /** Tables from papers, to be shown beside live figures. */
  published?(cell: C): LiveTable[];
  /** Computes the cell's main results without a page, for `quadrille run`. What only serves a picture is left out. */
  run?(cell: C, resolver: Resolver, solve: Solve): void;
}

/**
 * Computes a task, and keeps its result under a name, less the fields in `leftOut`. It gives the whole result, and
 * nothing for a missing task or a failure.
 */
export type Solve = <T extends Task>(
  name: string,
  task: T | undefined,
  leftOut?: readonly string[],
) => SuccessOf<T> | undefined;

/** What a new cell may ask about the place where it is inserted. */
export interface Surroundings {
  id: string;
  /** The first of `wishes` that no cell has, or else the first with a number. */
  freeName(...wishes: [string, ...string[]]): string;
  /**
   * The name of the nearest measure. If the notebook has none, one is inserted as well.
   *
   * @param own For a kind that the usual example does not suit: inserted unless the user has made a measure.
   */
  measure(own?: WeightMeasure): string;
}

/** Typed text is saved as it is, valid or not. */
export const typed = (fallback = ''): v.OptionalSchema<v.StringSchema<undefined>, string> =>
  v.optional(v.string(), fallback);

export const named = { id: v.string(), name: v.string() };

/** The fields behind `commonSlots`. */
export const common = { ...named, measure: v.string(), n: v.string(), digits: typed() };
