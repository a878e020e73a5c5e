/** The view of each kind of cell, in the order of the add menu. The page takes it through `useViews`. */
import type { CellOf, KindName } from '../../notebook/cells/registry';
import { adaptive } from './adaptive/AdaptiveView';
import { compare } from './compare/CompareView';
import { conditioning } from './conditioning/ConditioningView';
import { fit } from './fit/FitView';
import { matrix } from './matrix/MatrixView';
import { measure } from './measure/MeasureView';
import { parameter } from './parameter/ParameterView';
import { polynomials } from './polynomials/PolynomialsView';
import { principalValue } from './principal-value/PrincipalValueView';
import { reliability } from './reliability/ReliabilityView';
import { rule } from './rule/RuleView';
import { logKernel } from './series/LogKernelView';
import { series } from './series/SeriesView';
import { sobolev } from './sobolev/SobolevView';
import { spline } from './spline/SplineView';
import { text } from './text/TextView';
import { threeTerm } from './three-term/ThreeTermView';
import { values } from './values/ValuesView';
import type { CellView } from './view';

export const VIEWS: { [K in KindName]: CellView<CellOf<K>> } = {
  text,
  parameter,
  measure,
  polynomials,
  rule,
  compare,
  adaptive,
  values,
  conditioning,
  'principal-value': principalValue,
  reliability,
  'three-term': threeTerm,
  sobolev,
  fit,
  spline,
  series,
  matrix,
  'log-kernel': logKernel,
};
