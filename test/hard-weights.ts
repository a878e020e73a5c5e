/**
 * Random weights of the kinds that defeat a discretization, each with its moments in closed form.
 *
 * A shape is a weight in S with a formula for its kth moment. It is typed with S = (t - c)/h, and no hint. The truth
 * comes from the moments by Chebyshev's algorithm, which shares nothing with the survey or the discretization.
 */

/** Marsaglia's xorshift. */
function randomSource(seed) {
  let state = (seed * 2654435761) % 2 ** 32 || 1;
  const uniform = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const whole = (low, high) => low + Math.floor(uniform() * (high - low + 1));
  const between = (low, high) => Number((low + uniform() * (high - low)).toPrecision(3));
  return {
    whole,
    between,
    pick: (items) => items[whole(0, items.length - 1)],
    logUniform: (low, high) => Number((10 ** (low + uniform() * (high - low))).toPrecision(3)),
  };
}

const range = (count) => Array.from({ length: count }, (_, k) => k);
const sum = (count, term) => `(${range(count).map(term).join(' + ') || 0})`;
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const shifted = (k, centre, moment) => sum(k + 1, (j) => `${choose(k, j)} (${centre})^${k - j} (${moment(j)})`);

const SHAPES = {
  'singular end': (r) => {
    const [a, j] = [r.pick([-0.99, -0.9, r.between(-0.99, 0.9)]), r.whole(0, 2)];
    const plain = (k) => `${j}!/(${a} + ${k + 1})^${j + 1}`;
    return { weight: `S^(${a}) (1 + S) log(1/S)^${j}`, on: [0, 1], moment: (k) => `${plain(k)} + ${plain(k + 1)}` };
  },
  'singularity or kink inside': (r) => {
    const [a, b] = [r.pick([1, -0.5, r.between(-0.99, 1.5)]), r.between(0.01, 3)];
    return {
      weight: `abs(S)^(${a})`,
      on: [-b, 1],
      moment: (k) => `(1 + (-1)^${k} * ${b}^(${a} + ${k + 1}))/(${a} + ${k + 1})`,
    };
  },
  'singularity at an irrational place': (r) => {
    const [a, b] = [r.between(-0.95, 0.5), r.between(1.1, 2)];
    // With u = s^2 the moments are beta integrals up to the singularity; beyond it there is nothing.
    return {
      weight: `S^2 < ${b} ? (${b} - S^2)^(${a}) : 0`,
      on: [0, 2],
      moment: (k) => `${b}^(${a} + ${k + 1}/2) gamma(${k + 1}/2) gamma(${a} + 1)/gamma(${a} + ${k + 3}/2)/2`,
    };
  },
  jumps: (r) => {
    const [steps, b] = [r.whole(2, 9), r.between(0.001, 0.999)];
    const stairs = (k) => sum(steps - 1, (j) => `1 - (${j + 1}/${steps})^${k + 1}`);
    return {
      weight: `floor(${steps} S) + (S > ${b} ? 3 : 1)`,
      on: [0, 1],
      moment: (k) => `(${stairs(k)} + 3 - 2*${b}^${k + 1})/${k + 1}`,
    };
  },
  'narrow peaks': (r) => {
    const peaks = range(r.whole(1, 3)).map(() => ({
      centre: r.pick([1, -1]) * r.logUniform(0, 5),
      width: r.logUniform(-5, 0),
      height: r.logUniform(-6, 3),
      power: r.pick([1, 2, 4]),
    }));
    const central = ({ width, power }, j) => (j % 2 ? '0' : `2*${width}^${j + 1} gamma(${j + 1}/${power})/${power}`);
    return {
      weight: peaks
        .map(
          ({ centre, width, height, power }) =>
            `${height} exp(-${power > 1 ? '' : 'abs'}((S - (${centre}))/${width})^${power})`,
        )
        .join(' + '),
      on: ['-inf', 'inf'],
      moment: (k) =>
        peaks.map((peak) => `${peak.height} ${shifted(k, peak.centre, (j) => central(peak, j))}`).join(' + '),
    };
  },
  'overflow and underflow': (r) => {
    const p = r.between(200, 3000);
    return {
      weight: `S^${p} exp(-S) (1 + S)/gamma(${p} + 1)`,
      on: [0, 'inf'],
      moment: (k) => `gamma(${p} + ${k + 1}) (${p} + ${k + 2})/gamma(${p} + 1)`,
    };
  },
  'heavy tail': (r, n) => {
    const a = r.between(-0.9, 2);
    const p = `(${a} + ${2 * n} + ${r.pick([0.01, 0.1, r.between(0.05, 3)])})`;
    return {
      weight: `S^(${a})/(1 + S)^${p}`,
      on: [0, 'inf'],
      moment: (k) => `gamma(${a} + ${k + 1}) gamma(${p} - (${a}) - ${k + 1})/gamma(${p})`,
    };
  },
  'oscillating tail': (r) => {
    const w = r.logUniform(-1, 2.5);
    return {
      weight: `exp(-S) (1 + cos(${w} S))`,
      on: [0, 'inf'],
      moment: (k) => `${k}! (1 + re((1 - ${w} i)^(-${k + 1})))`,
    };
  },
  'heavy oscillating tail': (r, n) => {
    const q = 2 * (n + r.whole(1, 2));
    const integral = (m) =>
      `(-1)^${(q - m) / 2} pi/(2^${q - 1} * ${m - 1}!) * ${sum(q / 2, (j) => `(-1)^${j} binomial(${q}, ${j}) * ${q - 2 * j}^${m - 1}`)}`;
    return { weight: `(sin(S)/S)^${q}`, on: ['-inf', 'inf'], moment: (k) => (k % 2 ? '0' : integral(q - k)) };
  },
  'real pole near the range': (r) => {
    const d = r.logUniform(-12, -1);
    return {
      weight: `1/(S + ${d})`,
      on: [0, 1],
      moment: (k) => `(-${d})^${k} log(1 + 1/${d}) + ${sum(k, (j) => `(-${d})^${j}/${k - j}`)}`,
    };
  },
  'complex poles near the range': (r) => {
    const [d, b] = [r.logUniform(-12, -1), r.between(0.1, 3)];
    const divided = (k) =>
      `(${d} i)^${k} (log(1 - ${d} i) - log(-${b} - ${d} i)) + ${sum(k, (j) => `(${d} i)^${j} (1 - (-${b})^${k - j})/${k - j}`)}`;
    return { weight: `1/(S^2 + ${d}^2)`, on: [-b, 1], moment: (k) => `im(${divided(k)})/${d}` };
  },
};

function placed(r, kind, n, tag) {
  const shape = SHAPES[kind](r, n);
  const c = r.pick([0, r.between(-3, 3), r.pick([1, -1]) * r.logUniform(0, 6), '1/3', 'pi']);
  const h = r.pick([1, -1]) * r.pick([1, r.logUniform(-2, 2), r.logUniform(-15, 15)]);
  const ends = shape.on.map((end) =>
    typeof end === 'string' ? `(${end}) * (${Math.sign(h)})` : `${c} + (${h}) * (${end})`,
  );
  return {
    weight: shape.weight.replaceAll('S', c === 0 && h === 1 ? 't' : `((t - (${c}))/(${h}))`),
    on: h > 0 ? ends : ends.reverse(),
    parameters: Object.fromEntries(range(2 * n).map((k) => [`${tag}${k}`, shape.moment(k)])),
    moment: (k) => `abs(${h}) * ${shifted(k, c, (j) => `(${h})^${j} ${tag}${j}`)}`,
  };
}

/** A task with a typed weight, and the same measure by its moments. One draw in four mixes two shapes in one formula. */
export function drawWeight(seed) {
  const r = randomSource(seed);
  const kinds = Object.keys(SHAPES);
  const n = r.whole(2, 8);
  const own = kinds[seed % kinds.length];
  const names = r.whole(1, 4) === 1 ? [own, r.pick(kinds)] : [own];
  const parts = names.map((kind, k) => placed(r, kind, n, 'uv'[k]));
  const confined = ({ weight, on }) => `(${on[0]} < t < ${on[1]} ? (${weight}) : 0)`;
  const measure =
    parts.length === 1
      ? { weight: parts[0].weight, on: parts[0].on }
      : { weight: parts.map(confined).join(' + '), on: ['-inf', 'inf'] };
  const moments = range(2 * n).map((k) => parts.map(({ moment }) => moment(k)).join(' + '));
  const parameters = Object.assign({}, ...parts.map((part) => part.parameters));
  return {
    kind: names.join(' + '),
    task: { task: 'recurrence', measure, n },
    truth: { task: 'recurrence', measure: { moments }, n, parameters, digits: 22 },
  };
}
