/** The integration methods as cells name them, in the order of their lists. */
import * as v from 'valibot';
import type { IntegrationMethod } from '../../../numerics/tasks/contract';

export interface MethodEntry {
  title: string;
  /** One line on how it works. */
  how: string;
  /** Its colour and marker. There are more methods than colours, so two are told apart by a dash. */
  style: number;
  dash?: 'dash';
  /** Whether it can work to more digits than doubles have. */
  anyPrecision?: boolean;
}

export const METHODS: Record<IntegrationMethod, MethodEntry> = {
  auto: {
    title: 'auto',
    how: 'Reads the formula, cuts where it is singular or narrow, and halves the step of a double-exponential sum on each piece.',
    style: 6,
    anyPrecision: true,
  },
  simpson: {
    title: 'Simpson',
    how: 'Compares Simpson’s rule with its extrapolation, and bisects (Gander and Gautschi 2000).',
    style: 1,
  },
  lobatto: {
    title: 'Lobatto',
    how: 'Compares a 4-point Lobatto rule with its Kronrod extension, and cuts in six (Gander and Gautschi 2000).',
    style: 3,
  },
  'gauss-kronrod': {
    title: 'QAG',
    how: 'Bisects the panel where the 10-point Gauss and 21-point Kronrod rules differ most (QUADPACK).',
    style: 2,
  },
  'gauss-kronrod-extrapolated': {
    title: 'QAGS',
    how: 'As QAG, and extrapolates the sums by the epsilon algorithm (QUADPACK).',
    style: 4,
  },
  'gonnet-update': {
    title: 'Gonnet updating',
    how: 'Adds each half’s new nodes to its parent’s interpolant (Gonnet 2009, Algorithm 8).',
    style: 0,
    dash: 'dash',
  },
  'gonnet-doubly-adaptive': {
    title: 'Gonnet doubly adaptive',
    how: 'Doubles the degree from 4 to 32, or bisects (Gonnet 2009, Algorithm 9; GSL’s cquad).',
    style: 0,
  },
  'gonnet-refined': {
    title: 'Gonnet refined',
    how: 'Bisects with 11 nodes, and infers the error from parent and half (Gonnet 2009, Algorithm 10).',
    style: 5,
  },
  'tanh-sinh': {
    title: 'tanh-sinh',
    how: 'Halves the step of the trapezoidal rule after a double-exponential substitution.',
    style: 2,
    dash: 'dash',
    anyPrecision: true,
  },
};

export const METHOD_NAMES = Object.keys(METHODS) as IntegrationMethod[];

export const methodSchema = v.picklist(METHOD_NAMES);

/** Each once, in the order of the list. */
export const inOrder = (chosen: readonly IntegrationMethod[]): IntegrationMethod[] =>
  METHOD_NAMES.filter((method) => chosen.includes(method));
