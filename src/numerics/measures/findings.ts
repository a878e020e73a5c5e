/** What the survey found in a measure, in words. */
import * as big from '../arithmetic/bigfloat';
import type { BigFloat } from '../arithmetic/bigfloat';
import { largest } from '../arithmetic/ladder';
import { brief } from '../arithmetic/decimal';
import { evaluate } from '../formula/evaluate';
import { indexOf } from '../formula/survey/chart';
import type { PowerLaw } from '../formula/survey/powers';
import type { Landmark } from '../formula/survey/survey';
import { behaviour, powerText } from './divergence';
import { type Stretch, layoutOf, momentCount } from './layout';
import type { Density, Measure } from './measure';
import { cutsOf } from './pieces';
import { isSymmetric } from './support';

export interface Finding {
  kind: string;
  text: string;
  at?: number;
}

const MOST_FINDINGS = 10;
/** Cuts within 2^ONE_FEATURE widths of each other belong to one feature. */
const ONE_FEATURE = 6;

const isWhole = ({ power, logPower }: PowerLaw): boolean =>
  logPower === 0 && Math.abs(power - Math.round(power)) < 1e-6;

function located(kind: string, { x, width }: Landmark, text: (place: string) => string): Finding {
  const digits = Math.max(6, Math.min(17, Math.ceil((big.magnitude(x) - width) * Math.log10(2)) + 2));
  return { kind, text: text(`t = ${brief(x, digits)}`), at: big.toNumber(x) };
}

/** A power or a logarithm at one side of a place. */
function singularity(place: Landmark, law: PowerLaw | undefined): Finding | undefined {
  if (!law || !Number.isFinite(law.power) || isWhole(law)) return undefined;
  const power = powerText(law);
  const like =
    power === '0'
      ? 'a logarithm'
      : `the power ${power} of the distance${law.logPower !== 0 ? ', with a logarithm' : ''}`;
  return located('singularity', place, (t) => `At ${t} it behaves like ${like}.`);
}

/** What happens where two stretches meet, from differences of five values a tiny step apart. */
function joint({ weight }: Density, place: Landmark): Finding {
  const step = Math.floor(Math.min(place.width, 8)) - 40;
  const values = [-3, -1, 1, 3, 5].map(
    (k) => evaluate(weight, { anchor: place.place, offset: big.scale(big.fromNumber(k), step) }, { bits: 140 }).re.mid,
  );
  const differences = (row: BigFloat[]): BigFloat[] => row.slice(1).map((x, k) => big.sub(x, row[k], 140));
  const first = differences(values);
  const [fourth] = differences(differences(differences(first)));
  const noise = largest(values) - 100;
  const slope = largest(first.toSpliced(1, 1));
  if (big.magnitude(first[1]) > Math.max(slope + 8, noise)) return located('jump', place, (t) => `It jumps at ${t}.`);
  if (big.magnitude(fourth) > Math.max(slope - 16, noise))
    return located('kink', place, (t) => `It has a kink at ${t}.`);
  return located('cut', place, (t) => `The range is cut at ${t}, where the formula may not be smooth.`);
}

function narrowFeatures(stretch: Stretch): Finding[] {
  const cuts = cutsOf(stretch).slice(stretch.from ? 1 : 0, stretch.to ? -1 : undefined);
  // A peak may take several cuts, of which the one in the middle tells of it.
  const near = (a: Landmark, b: Landmark): boolean =>
    big.log2Of(big.sub(a.x, b.x, 53)) < Math.max(a.width, b.width) + ONE_FEATURE;
  const sizeAt = ({ x }: Landmark): number => stretch.glimpses[indexOf(stretch.glimpses, x)]?.size ?? -Infinity;
  return cuts
    .filter(
      (cut, k) => !cuts.some((other, j) => j !== k && near(cut, other) && (sizeAt(other) - sizeAt(cut) || k - j) > 0),
    )
    .filter(({ x, width }) => stretch.from ?? stretch.to ?? (cuts.length > 1 || width < big.magnitude(x) - 5))
    .map((cut) =>
      located(
        'narrow',
        cut,
        (t) => `It changes fast near ${t}, within about ${brief(big.fromLog2(cut.width + 2), 1)}.`,
      ),
    );
}

function densityFindings(density: Density): Finding[] {
  const { stretches } = layoutOf(density);
  const findings = stretches.slice(0, MOST_FINDINGS + 1).flatMap((stretch, k) => {
    const { from, to, laws } = stretch;
    const previous = stretches[k - 1] as Stretch | undefined;
    const found: (Finding | undefined)[] = [];
    if (from && previous?.to === from) {
      found.push(singularity(from, laws[0]) ?? singularity(from, previous.laws[1]) ?? joint(density, from));
    } else if (from) {
      if (previous?.to)
        found.push(located('gap', from, (t) => `It is zero from t = ${brief(previous.to?.x ?? big.NAN)} to ${t}.`));
      found.push(singularity(from, laws[0]));
    }
    found.push(...narrowFeatures(stretch));
    if (to && stretches[k + 1]?.from !== to) found.push(singularity(to, laws[1]));
    return found.filter((one) => one !== undefined);
  });
  if (findings.length > MOST_FINDINGS)
    findings.splice(MOST_FINDINGS, Infinity, { kind: 'more', text: 'There are more such places.' });
  const { count, tail } = momentCount(density, 0);
  if (tail) {
    const moments =
      count === 1
        ? 'Only the mass exists'
        : `Only ${count} moments exist, so n can be at most ${Math.floor(count / 2)}`;
    findings.push({ kind: 'tail', text: `${moments}. The tail is heavy ${tail.where}${behaviour(tail)}.` });
  }
  return findings;
}

export function findingsOf(measure: Measure): Finding[] {
  const { known, components } = measure;
  const findings = known
    ? [{ kind: 'known', text: known.description }]
    : components.flatMap((one) => (one.kind === 'density' ? densityFindings(one) : []));
  if (components.length > 0 && isSymmetric(measure))
    findings.push({ kind: 'symmetric', text: 'It is symmetric about 0, so every α is 0.' });
  return findings;
}
