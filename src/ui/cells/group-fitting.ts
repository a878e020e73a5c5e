import { fit } from './fit/FitView';
import { spline } from './spline/SplineView';

export const fittingViews = { fit, spline };
