/** What the search for singularities found, and what follows from it, in words. */
import { Fragment, type ReactNode } from 'react';
import { finiteRange, inDoubles, type Obstacle } from '../../../notebook/cells/compare/rates';
import type { ComplexOf, PolesResult } from '../../../numerics/tasks/contract';
import { Swatch } from '../../plots/Swatch';
import type { PoleSearch } from './usePoleSearch';
import type { Prediction } from './usePredictions';

const MOST_NAMED = 3;

const KINDS: Record<Obstacle['kind'], string> = {
  pole: 'pole',
  branch: 'branch point',
  essential: 'essential singularity',
};

const brief = (value: number, digits = 5): string => String(Number(value.toPrecision(digits))).replace('-', '−');

function placeText({ re, im }: ComplexOf<number>): string {
  if (im === 0) return brief(re);
  return `${re === 0 ? '±' : `${brief(re)} ± `}${im === 1 ? '' : brief(im)}i`;
}

function Unmatched({ points }: { points: PolesResult['branchPoints'] }): ReactNode {
  const named = points.slice(0, MOST_NAMED).map(({ at, kind }) => `${KINDS[kind]} at ${placeText(inDoubles(at))}`);
  return (
    <p className="remark" role="status">
      <span className="branch-sign" aria-hidden /> No pole matches the {named.join(', or the ')}
      {points.length > MOST_NAMED && ', or those further off'}. Such a point limits how fast any of these rules
      converges
      {points.some(({ kind }) => kind === 'branch') && ', though a few poles along a branch cut win back some digits'}.
    </p>
  );
}

export function Findings({ found }: Pick<PoleSearch, 'found'>): ReactNode {
  if (!found) return null;
  const { poles, branchPoints } = found.value;
  return (
    <>
      {poles.length === 0 && (
        <p className="remark" role="status">
          No poles were found in this integrand
          {branchPoints.length === 0 && ', so a rational rule has nothing to match'}.
        </p>
      )}
      {branchPoints.length > 0 && <Unmatched points={branchPoints} />}
    </>
  );
}

interface Props extends Pick<PoleSearch, 'found' | 'measure'> {
  predictions: Prediction[];
  /** What a rate is counted in. */
  unit: string;
}

export function Rates({ predictions, found, measure, unit }: Props): ReactNode {
  if (measure && !finiteRange(measure)) {
    return <p className="remark rates">Rates are predicted for a weight on one finite interval only.</p>;
  }
  if (predictions.length === 0) {
    const words = 'No singularity was found that these rules leave unmatched, so no ellipse limits their rates.';
    return <p className="remark rates">{found ? words : '…'}</p>;
  }
  const sentenceOf = ({ obstacle, rate }: Prediction): string => {
    const subject = `The ${KINDS[obstacle.kind]} at ${placeText(obstacle)}`;
    if (rate === 0) return `${subject} lies on the range, so the error falls only like a power for`;
    const rho = brief(10 ** obstacle.log10Rho, 4);
    return `${subject} lies on the ellipse ρ = ${rho}, which predicts ${brief(rate, 2)} digits for each ${unit} of`;
  };
  return (
    <p className="remark rates">
      {[...new Set(predictions.map(sentenceOf))].map((sentence) => (
        <Fragment key={sentence}>
          {sentence}
          {predictions
            .filter((prediction) => sentenceOf(prediction) === sentence)
            .map(({ id, label, style }, index, { length }) => (
              <Fragment key={id}>
                {' '}
                <span>
                  <Swatch style={style} /> {label}
                  {index < length - 1 ? ',' : '.'}
                </span>
              </Fragment>
            ))}
          <br />
        </Fragment>
      ))}
    </p>
  );
}
