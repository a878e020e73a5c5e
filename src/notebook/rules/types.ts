/** What the page knows of each type of rule: its name, its options and its cost. */
import type { RuleTypeName } from '../../numerics/tasks/contract';

export interface RuleType {
  title: string;
  group: 'Gauss and its relatives' | 'Interpolatory';
  /** A line on what it is. */
  purpose: string;
  /** How many of its nodes are prescribed. */
  ends?: 1 | 2;
  /** Without derivatives, the rule of size n has `[0] * n + [1]` nodes; n by default. */
  nodes?: [number, number];
  /** The degree that it gains with each step of n. Missing where its error does not follow its degree. */
  degreeStep?: number;
}

const GAUSSIAN = { group: 'Gauss and its relatives', degreeStep: 2 } as const;
const INTERPOLATORY = { group: 'Interpolatory', degreeStep: 1 } as const;

export const RULE_TYPES: Record<RuleTypeName, RuleType> = {
  gauss: { ...GAUSSIAN, title: 'Gauss', purpose: 'n free nodes, for the degree 2n − 1.' },
  radau: { ...GAUSSIAN, title: 'Radau', ends: 1, purpose: 'n nodes, one of them fixed at an end or beyond.' },
  lobatto: { ...GAUSSIAN, title: 'Lobatto', ends: 2, purpose: 'n nodes, two of them fixed at the ends or beyond.' },
  kronrod: {
    ...GAUSSIAN,
    title: 'Kronrod',
    nodes: [2, 1],
    degreeStep: 3,
    purpose: 'The n Gauss nodes and n + 1 more, for the degree 3n + 1.',
  },
  'anti-gauss': {
    ...GAUSSIAN,
    title: 'anti-Gauss',
    nodes: [1, 1],
    purpose: 'n + 1 nodes that err as the n-point Gauss rule does, on the other side.',
  },
  turan: { ...GAUSSIAN, title: 'Turán', purpose: 'n nodes, each with the first 2s derivatives.' },
  'rational-fejer': {
    ...INTERPOLATORY,
    title: 'rational Fejér',
    purpose: 'n Chebyshev nodes drawn towards the poles, of which it takes n − 1 at most.',
  },
  fejer: { ...INTERPOLATORY, title: 'Fejér I', purpose: 'The n zeros of a Chebyshev polynomial of the first kind.' },
  'fejer-2': {
    ...INTERPOLATORY,
    title: 'Fejér II',
    purpose: 'The n zeros of a Chebyshev polynomial of the second kind.',
  },
  'clenshaw-curtis': {
    ...INTERPOLATORY,
    title: 'Clenshaw–Curtis',
    purpose: 'The n extreme points of a Chebyshev polynomial, ends included.',
  },
  'newton-cotes': { group: 'Interpolatory', title: 'Newton–Cotes', purpose: 'n evenly spaced nodes, ends included.' },
};

export const TYPE_NAMES = Object.keys(RULE_TYPES) as RuleTypeName[];
