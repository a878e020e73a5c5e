/** A line on each function and constant of the vocabulary, for the page's help and its completion. */
import { spellingsOf } from './vocabulary';

export interface Term {
  name: string;
  /** As it is typed, such as `besselj(nu, z)`. */
  usage: string;
  meaning: string;
  group: string;
  /** Its other spellings. */
  aliases: string[];
}

const RATIOS = { sin: 'sine', cos: 'cosine', tan: 'tangent', cot: 'cotangent', sec: 'secant', csc: 'cosecant' };

const ofRatios = (usage: string, meaning: string): Record<string, string> =>
  Object.fromEntries(
    Object.entries(RATIOS).map(([name, word]) => [usage.replace('#', name), meaning.replace('#', word)]),
  );

const GROUPS: Record<string, Record<string, string>> = {
  Constants: {
    pi: 'π = 3.14159…',
    e: 'The base of natural logarithms, 2.71828…',
    i: 'The imaginary unit',
    inf: 'Infinity, for the end of a range',
    eulergamma: 'Euler’s constant, 0.57721…',
    catalan: 'Catalan’s constant, 0.91596…',
  },
  'Powers and logarithms': {
    'exp(z)': 'The exponential function',
    'expm1(z)': 'exp(z) − 1',
    'log(z)': 'The natural logarithm; log(z, b) is to the base b',
    'log2(z)': 'The logarithm to the base 2',
    'log10(z)': 'The logarithm to the base 10',
    'log1p(z)': 'log(1 + z)',
    'sqrt(z)': 'The principal square root',
    'cbrt(z)': 'The cube root, real for a real z',
    'nthroot(z, n)': 'The nth root, real for a real z if n is odd',
    'pow(z, p)': 'The power z^p, on the principal branch',
    'square(z)': 'z²',
    'cube(z)': 'z³',
    'hypot(x, y)': 'The root of the sum of squares, of two numbers or more',
  },
  'Circular functions': {
    ...ofRatios('#(z)', 'The # of z radians'),
    ...ofRatios('a#(z)', 'The inverse #'),
    'atan2(y, x)': 'The angle of the point (x, y), in (−π, π]',
  },
  'Hyperbolic functions': {
    ...ofRatios('#h(z)', 'The hyperbolic #'),
    ...ofRatios('a#h(z)', 'The inverse hyperbolic #'),
  },
  'Parts and steps': {
    'abs(z)': 'The absolute value, also written |z|',
    'sign(z)': '−1, 0 or 1; z/|z| for a complex z',
    'floor(x)': 'The nearest whole number at or below x',
    'ceil(x)': 'The nearest whole number at or above x',
    'round(x)': 'The nearest whole number',
    'fix(x)': 'The whole part, rounded towards 0',
    'mod(x, y)': 'The remainder x − y floor(x/y)',
    'min(x, y)': 'The least of two numbers or more',
    'max(x, y)': 'The greatest of two numbers or more',
    're(z)': 'The real part',
    'im(z)': 'The imaginary part',
    'conj(z)': 'The complex conjugate',
    'arg(z)': 'The argument, in (−π, π]',
  },
  'Gamma and zeta functions': {
    'factorial(x)': 'Γ(x + 1), also written x!',
    'gamma(z)': 'The gamma function Γ(z)',
    'lgamma(x)': 'The logarithm of the gamma function',
    'beta(a, b)': 'The beta function Γ(a) Γ(b)/Γ(a + b)',
    'binomial(n, k)': 'The binomial coefficient, n choose k',
    'digamma(x)': 'The psi function ψ(x) = Γ′(x)/Γ(x)',
    'trigamma(x)': 'The derivative of the psi function',
    'gammainc(a, x)': 'The lower incomplete gamma function, divided by Γ(a)',
    'betainc(a, b, x)': 'The incomplete beta function, divided by B(a, b)',
    'zeta(s)': 'Riemann’s zeta function',
  },
  'Other special functions': {
    'erf(z)': 'The error function',
    'erfc(z)': 'The complementary error function, 1 − erf(z)',
    'ierfc(n, x)': 'The nth repeated integral of erfc, for a whole n ≥ −1',
    'dawson(x)': 'Dawson’s integral',
    'expint(p, x)': 'The exponential integral of order p',
    'besselj(nu, z)': 'The Bessel function J of order nu',
    'besseli(nu, z)': 'The modified Bessel function I of order nu',
    'besselk(nu, x)': 'The modified Bessel function K of order nu, for x > 0',
    'airyai(x)': 'The Airy function Ai',
    'lambertw(x)': 'Lambert’s W; lambertw(x, -1) is its lower branch',
    'ellipk(m)': 'The complete elliptic integral K, of the parameter m = k²',
    'hyp1f1(a, b, x)': 'Kummer’s confluent hypergeometric function M',
    'legendrep(nu, m, x)': 'The Legendre function P of degree nu and order m; x ≥ 1 unless m = 0',
    'legendreq(nu, m, x)': 'The Legendre function Q of degree nu and order m, for x > 1',
    'coulombf(L, eta, rho)': 'The regular Coulomb wave function F',
  },
};

export function glossary(): Term[] {
  return Object.entries(GROUPS).flatMap(([group, meanings]) =>
    Object.entries(meanings).map(([usage, meaning]) => {
      const [name] = usage.split('(');
      return { name, usage, meaning, group, aliases: spellingsOf(name) };
    }),
  );
}
