/** The view of each kind of cell, in the order of the add menu. */
import type { Cell, CellOf, KindName } from '../../notebook/cells/registry';
import { compare } from './compare/CompareView';
import { conditioning } from './conditioning/ConditioningView';
import { recurrencesViews } from './group-recurrences';
import { fittingViews } from './group-fitting';
import { seriesViews } from './group-series';
import { measure } from './measure/MeasureView';
import { parameter } from './parameter/ParameterView';
import { polynomials } from './polynomials/PolynomialsView';
import { principalValue } from './principal-value/PrincipalValueView';
import { rule } from './rule/RuleView';
import { text } from './text/TextView';
import { unreadable } from './UnreadableView';
import { values } from './values/ValuesView';
import type { CellView } from './view';

export const VIEWS: { [K in KindName]: CellView<CellOf<K>> } = {
  text,
  parameter,
  measure,
  polynomials,
  rule,
  compare,
  values,
  conditioning,
  'principal-value': principalValue,
  ...recurrencesViews,
  ...fittingViews,
  ...seriesViews,
};

export function viewOf(cell: Cell): CellView<Cell> {
  return cell.kind === 'unreadable' ? unreadable : VIEWS[cell.kind];
}
