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
  group: 'Classical' | 'Discrete' | 'Special weights' | 'Probability densities';
  /** A formula in t; for a discrete family, the mass at the point k. */
  weight: string;
  /** The ends; for a discrete family, the first and the last k. */
  on: [string, string];
  discrete?: true;
  /** Formulas in k, where they are known and the weight is not a classical one in disguise. `beta` is for k > 0. */
  recurrence?: { alpha: string; beta: string; mass: string };
}

function above(name: string, bound: string, example: string, fallback?: string): FamilyParameter {
  return { name, example, default: fallback, requires: [`${name} > ${bound}`, `greater than ${bound}`] };
}

function between(name: string, low: string, high: string, example: string): FamilyParameter {
  return { name, example, requires: [`${low} < ${name} < ${high}`, `between ${low} and ${high}`] };
}

function count(name: string, example: string): FamilyParameter {
  const condition = `1 <= ${name} <= 10000 and ${name} == floor(${name})`;
  return { name, example, requires: [condition, 'a whole number from 1 to 10,000'] };
}

const UNIT: Family['on'] = ['0', '1'];
const SEGMENT: Family['on'] = ['-1', '1'];
const HALF_LINE: Family['on'] = ['0', 'inf'];
const LINE: Family['on'] = ['-inf', 'inf'];

type Entry = Omit<Family, 'group' | 'parameters'> & Partial<Pick<Family, 'parameters'>>;

const grouped = (group: Family['group'], entries: Entry[]): Family[] =>
  entries.map((entry) => ({ parameters: [], ...entry, group }));

/** The classical and the discrete families follow Gautschi 2006, Tables 1 and 2. */
const CLASSICAL = grouped('Classical', [
  { id: 'legendre', title: 'Legendre', use: 'Plain integrals over a finite range.', weight: '1', on: SEGMENT },
  {
    id: 'chebyshev-1',
    title: 'Chebyshev, first kind',
    use: 'Near-best approximation, and integrals over an angle.',
    weight: '1/sqrt(1-t^2)',
    on: SEGMENT,
  },
  {
    id: 'chebyshev-2',
    title: 'Chebyshev, second kind',
    use: 'The semicircle law of random matrices.',
    weight: 'sqrt(1-t^2)',
    on: SEGMENT,
  },
  {
    id: 'chebyshev-3',
    title: 'Chebyshev, third kind',
    use: 'Flow past a thin aerofoil: zero at the left end, singular at the right.',
    weight: 'sqrt((1+t)/(1-t))',
    on: SEGMENT,
  },
  {
    id: 'chebyshev-4',
    title: 'Chebyshev, fourth kind',
    use: 'The mirror image of the third kind; cracks and contact problems.',
    weight: 'sqrt((1-t)/(1+t))',
    on: SEGMENT,
  },
  {
    id: 'gegenbauer',
    title: 'Gegenbauer',
    use: 'Harmonics on spheres of any dimension; also called ultraspherical.',
    parameters: [above('lambda', '-1/2', '3/2')],
    weight: '(1-t^2)^(lambda-1/2)',
    on: SEGMENT,
  },
  {
    id: 'jacobi',
    title: 'Jacobi',
    use: 'Integrands that behave like a power at either end.',
    parameters: [above('alpha', '-1', '-1/2'), above('beta', '-1', '3/2')],
    weight: '(1-t)^alpha (1+t)^beta',
    on: SEGMENT,
  },
  {
    id: 'laguerre',
    title: 'Laguerre',
    use: 'Exponential decay on the half line: Laplace transforms, radial wave functions.',
    parameters: [above('alpha', '-1', '0', '0')],
    weight: 't^alpha exp(-t)',
    on: HALF_LINE,
  },
  {
    id: 'hermite',
    title: 'Hermite',
    use: 'Gaussian averages and the harmonic oscillator.',
    weight: 'exp(-t^2)',
    on: LINE,
  },
  {
    id: 'generalized-hermite',
    title: 'Generalized Hermite',
    use: 'Gaussian decay with a power at the origin, as in the Dunkl oscillator.',
    parameters: [above('mu', '-1/2', '1/4')],
    weight: '|t|^(2 mu) exp(-t^2)',
    on: LINE,
    recurrence: { alpha: '0', beta: 'k/2 + mu mod(k, 2)', mass: 'gamma(mu + 1/2)' },
  },
  {
    id: 'meixner-pollaczek',
    title: 'Meixner–Pollaczek',
    use: 'Exponential decay both ways at different rates; Coulomb scattering.',
    parameters: [above('lambda', '0', '1'), between('phi', '0', 'pi', 'pi/3')],
    weight: 'exp((2 phi - pi) t) |gamma(lambda + i t)|^2 / (2 pi)',
    on: LINE,
    recurrence: {
      alpha: '-(k + lambda) cot(phi)',
      beta: 'k (k + 2 lambda - 1) / (2 sin(phi))^2',
      mass: 'gamma(2 lambda) / (2 sin(phi))^(2 lambda)',
    },
  },
]);

const DISCRETE = grouped('Discrete', [
  {
    id: 'discrete-chebyshev',
    title: 'Discrete Chebyshev',
    use: 'Least squares on equally spaced data; also called Gram polynomials.',
    parameters: [count('N', '20')],
    weight: '1',
    on: ['0', 'N - 1'],
    discrete: true,
    recurrence: { alpha: '(N - 1)/2', beta: 'k^2 (N^2 - k^2) / (16 k^2 - 4)', mass: 'N' },
  },
  {
    id: 'krawtchouk',
    title: 'Krawtchouk',
    use: 'The binomial distribution, and coding theory.',
    parameters: [count('N', '20'), between('p', '0', '1', '0.3')],
    weight: 'binomial(N, k) p^k (1-p)^(N-k)',
    on: ['0', 'N'],
    discrete: true,
    recurrence: { alpha: 'p (N - k) + k (1 - p)', beta: 'k p (1 - p) (N + 1 - k)', mass: '1' },
  },
  {
    id: 'charlier',
    title: 'Charlier',
    use: 'The Poisson distribution, and queues.',
    parameters: [above('a', '0', '4')],
    weight: 'exp(-a) a^k / k!',
    on: HALF_LINE,
    discrete: true,
    recurrence: { alpha: 'k + a', beta: 'k a', mass: '1' },
  },
  {
    id: 'meixner',
    title: 'Meixner',
    use: 'The negative binomial distribution, and processes of birth and death.',
    parameters: [above('beta', '0', '3'), between('c', '0', '1', '1/2')],
    weight: 'binomial(k + beta - 1, k) c^k',
    on: HALF_LINE,
    discrete: true,
    recurrence: {
      alpha: '(k + (k + beta) c) / (1 - c)',
      beta: 'k (k + beta - 1) c / (1 - c)^2',
      mass: '(1 - c)^(-beta)',
    },
  },
  {
    id: 'hahn',
    title: 'Hahn',
    use: 'The beta-binomial distribution; the discrete counterpart of Jacobi.',
    parameters: [count('N', '20'), above('alpha', '-1', '1'), above('beta', '-1', '2')],
    weight: 'binomial(alpha + k, k) binomial(beta + N - k, N - k)',
    on: ['0', 'N'],
    discrete: true,
  },
]);

const SPECIAL = grouped('Special weights', [
  {
    id: 'logarithmic',
    title: 'Logarithmic',
    use: 'The singular kernels of boundary element methods in the plane.',
    weight: 'log(1/t)',
    on: UNIT,
  },
  {
    id: 'jacobi-logarithmic',
    title: 'Jacobi-logarithmic',
    use: 'A logarithm together with a power at either end.',
    parameters: [above('alpha', '-1', '0', '0'), above('beta', '-1', '-1/2', '0')],
    weight: '(1-t)^alpha t^beta log(1/t)',
    on: UNIT,
  },
  {
    id: 'elliptic',
    title: 'Elliptic',
    use: 'Elliptic integrals with the parameter m, such as the period of a pendulum.',
    parameters: [{ name: 'm', example: '0.9', requires: ['m < 1', 'less than 1'] }],
    weight: '1/sqrt((1 - m t^2)(1 - t^2))',
    on: SEGMENT,
  },
  {
    id: 'logistic',
    title: 'Logistic',
    use: 'The slope of the Fermi function, and logistic regression.',
    weight: '1/(2 cosh(t/2))^2',
    on: LINE,
    recurrence: { alpha: '0', beta: 'k^4 pi^2 / (4 k^2 - 1)', mass: '1' },
  },
  {
    id: 'half-range-hermite',
    title: 'Half-range Hermite',
    use: 'A gas beside a wall, in kinetic theory.',
    weight: 'exp(-t^2)',
    on: HALF_LINE,
  },
  {
    id: 'freud',
    title: 'Freud',
    use: 'Anharmonic oscillators, and random matrices with a quartic potential.',
    parameters: [above('alpha', '-1', '0', '0'), above('beta', '0', '4', '4')],
    weight: '|t|^alpha exp(-|t|^beta)',
    on: LINE,
  },
  {
    id: 'rys',
    title: 'Rys',
    use: 'The electron repulsion integrals of quantum chemistry.',
    parameters: [{ name: 'c', example: '10' }],
    weight: 'exp(-c t^2)',
    on: SEGMENT,
  },
  {
    id: 'einstein',
    title: 'Einstein',
    use: 'Phonon statistics, and slowly convergent series.',
    parameters: [above('r', '0', '1', '1')],
    weight: '(t/(exp(t) - 1))^r',
    on: HALF_LINE,
  },
  {
    id: 'fermi',
    title: 'Fermi',
    use: 'Electron statistics, and alternating series.',
    parameters: [above('r', '0', '1', '1')],
    weight: '1/(exp(t) + 1)^r',
    on: HALF_LINE,
  },
  {
    id: 'bessel-k',
    title: 'Bessel K',
    use: 'Integrals against the Macdonald function, as in diffraction; the mass is 1.',
    parameters: [{ ...between('nu', '-1', '1', '1/3'), default: '1/3' }],
    weight: '(2/pi) cos(nu pi/2) besselk(nu, t)',
    on: HALF_LINE,
  },
  {
    id: 'airy',
    title: 'Airy',
    use: 'Computing Airy functions by quadrature; the mass is 1.',
    weight: '2^(2/3) pi / (3^(5/6) gamma(2/3)) * t^(-2/3) exp(-t) airyai((3t/2)^(2/3))',
    on: HALF_LINE,
  },
  {
    id: 'exponential-integral',
    title: 'Exponential integral',
    use: 'Radiative transfer in stellar atmospheres.',
    parameters: [above('m', '0', '1', '1')],
    weight: 'expint(m, t)',
    on: HALF_LINE,
  },
]);

const DENSITIES = grouped('Probability densities', [
  {
    id: 'normal',
    title: 'Normal',
    use: 'Expectations under a Gaussian, and polynomial chaos.',
    parameters: [{ name: 'mu', example: '0', default: '0' }, above('sigma', '0', '1', '1')],
    weight: 'exp(-(t - mu)^2 / (2 sigma^2)) / (sigma sqrt(2 pi))',
    on: LINE,
  },
  {
    id: 'beta',
    title: 'Beta',
    use: 'Uncertain proportions.',
    parameters: [above('alpha', '0', '2'), above('beta', '0', '5')],
    weight: 't^(alpha-1) (1-t)^(beta-1) / Beta(alpha, beta)',
    on: UNIT,
  },
  {
    id: 'gamma',
    title: 'Gamma',
    use: 'Waiting times, and rates of evolution across sites.',
    parameters: [above('alpha', '0', '3'), above('theta', '0', '1', '1')],
    weight: 't^(alpha-1) exp(-t/theta) / (gamma(alpha) theta^alpha)',
    on: HALF_LINE,
  },
  {
    id: 'lognormal',
    title: 'Lognormal',
    use: 'Prices and particle sizes; its polynomials are those of Stieltjes and Wigert.',
    parameters: [{ name: 'mu', example: '0', default: '0' }, above('sigma', '0', '1/4', '1')],
    weight: 'exp(-(log(t) - mu)^2 / (2 sigma^2)) / (t sigma sqrt(2 pi))',
    on: HALF_LINE,
    recurrence: {
      alpha: 'exp(mu + (k - 1/2) sigma^2) (exp((k + 1) sigma^2) + expm1(k sigma^2))',
      beta: 'exp(2 mu + (3k - 2) sigma^2) expm1(k sigma^2)',
      mass: '1',
    },
  },
]);

export const CATALOGUE: readonly Family[] = [...CLASSICAL, ...DISCRETE, ...SPECIAL, ...DENSITIES];
