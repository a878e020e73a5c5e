import { matrix } from './matrix/MatrixView';
import { logKernel } from './series/LogKernelView';
import { series } from './series/SeriesView';

export const seriesViews = { series, matrix, 'log-kernel': logKernel };
