import { fit } from './fit';
import { spline } from './spline';

export const fittingKinds = { fit, spline };
