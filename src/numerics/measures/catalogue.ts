/** The named measures, as plain data: each is a formula in its parameters. The main thread reads this too. */

export interface FamilyParameter {
  name: string;
  /** What a new cell starts with. */
  example: string;
  /** What a task may leave out. */
  default?: string;
  /** A formula that must hold, and the same in words. */
  requires?: [condition: string, inWords: string];
}

export interface Family {
  /** The value of `family` in a task. */
  id: string;
  title: string;
  /** Where it is used, in a line. */
  use: string;
  parameters: FamilyParameter[];
  /** A formula in t. */
  weight: string;
  on: [string, string];
}

function above(name: string, bound: string, example: string, fallback?: string): FamilyParameter {
  return { name, example, default: fallback, requires: [`${name} > ${bound}`, `greater than ${bound}`] };
}

export const CATALOGUE: readonly Family[] = [
  {
    id: 'legendre',
    title: 'Legendre',
    use: 'Plain integrals over a finite range.',
    parameters: [],
    weight: '1',
    on: ['-1', '1'],
  },
  {
    id: 'jacobi',
    title: 'Jacobi',
    use: 'Integrands that behave like a power at either end.',
    parameters: [above('alpha', '-1', '-1/2'), above('beta', '-1', '3/2')],
    weight: '(1-t)^alpha (1+t)^beta',
    on: ['-1', '1'],
  },
  {
    id: 'laguerre',
    title: 'Laguerre',
    use: 'Exponential decay on the half line: Laplace transforms, radial wave functions.',
    parameters: [above('alpha', '-1', '0', '0')],
    weight: 't^alpha exp(-t)',
    on: ['0', 'inf'],
  },
  {
    id: 'hermite',
    title: 'Hermite',
    use: 'Gaussian averages and the harmonic oscillator.',
    parameters: [],
    weight: 'exp(-t^2)',
    on: ['-inf', 'inf'],
  },
];
