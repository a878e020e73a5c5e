/**
 * Seven families of integrals with random parameters and closed forms: the six of Lyness and Kaganove as Gonnet (2009,
 * section 6.5) has them, and his staircase (section 6.6).
 */
const peak = (l) => `10^a/((x - ${l})^2 + 10^(2 a))`;
const peakIntegral = (l) => `atan((2 - ${l})/10^a) + atan((${l} - 1)/10^a)`;
const FOUR = ['l1', 'l2', 'l3', 'l4'];

/** `ranges` are drawn in their order. */
export const FAMILIES = {
  singular: {
    f: 'abs(x - l)^a',
    on: [0, 1],
    ranges: { l: [0, 1], a: [-0.5, 0] },
    integral: '(l^(a + 1) + (1 - l)^(a + 1))/(a + 1)',
  },
  jump: {
    f: 'x > l ? exp(a x) : 0',
    on: [0, 1],
    ranges: { l: [0, 1], a: [0, 1] },
    integral: 'exp(a l) expm1(a (1 - l))/a',
  },
  kink: {
    f: 'exp(-a abs(x - l))',
    on: [0, 1],
    ranges: { l: [0, 1], a: [0, 4] },
    integral: '-(expm1(-a l) + expm1(-a (1 - l)))/a',
  },
  peak: { f: peak('l'), on: [1, 2], ranges: { l: [1, 2], a: [-6, -3] }, integral: peakIntegral('l') },
  peaks: {
    f: FOUR.map(peak).join(' + '),
    on: [1, 2],
    ranges: { ...Object.fromEntries(FOUR.map((l) => [l, [1, 2]])), a: [-5, -3] },
    integral: FOUR.map(peakIntegral).join(' + '),
  },
  chirp: {
    f: '2 b (x - l) cos(b (x - l)^2)',
    on: [0, 1],
    ranges: { l: [0, 1], a: [1.8, 2] },
    derived: { b: '10^a/max(l^2, (1 - l)^2)' },
    integral: 'sin(b (1 - l)^2) - sin(b l^2)',
  },
  stairs: {
    f: 'floor(exp(x))',
    on: [0, 'l'],
    ranges: { l: [2.5, 3.5] },
    integral: 'floor(exp(l)) l - lgamma(floor(exp(l)) + 1)',
  },
};

export const TOLERANCES = [1e-3, 1e-6, 1e-9, 1e-12];

/**
 * Integrates `draws` members of a family, drawn by Park and Miller's generator. A run is `correct` within the
 * tolerance; a wrong one is `warned` if it reports a failure or an estimate above the tolerance, and else `silent`.
 */
export function runFamily(compute, { f, on, ranges, derived, integral }, { method, tolerance, draws }) {
  const total = { correct: 0, warned: 0, silent: 0, evaluations: 0, surveyEvaluations: 0, ms: 0 };
  let state = 123456789;
  const draw = ([low, high]) => low + ((high - low) * (state = (48271 * state) % 2147483647)) / 2147483647;
  for (let k = 0; k < draws; k++) {
    const drawn = Object.entries(ranges).map(([name, range]) => [name, draw(range)]);
    const parameters = { ...Object.fromEntries(drawn), ...derived };
    const truth = compute({ task: 'evaluate', expression: integral, parameters }).value;
    const start = performance.now();
    const result = compute({ task: 'integrate', f, on, parameters, method, tolerance });
    total.ms += performance.now() - start;
    if (!result.ok) throw new Error(`${f} with ${JSON.stringify(parameters)}: ${result.error.message}`);
    const allowed = tolerance * Math.abs(truth);
    const correct = result.value !== null && Math.abs(result.value - truth) <= allowed;
    total[
      correct ? 'correct' : result.status !== 'converged' || result.errorEstimate > allowed ? 'warned' : 'silent'
    ]++;
    total.evaluations += result.evaluations;
    total.surveyEvaluations += result.surveyEvaluations;
  }
  return total;
}
